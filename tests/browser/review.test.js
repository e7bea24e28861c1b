import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DATA, LUNCH, PAGE, Site, replaced } from './site.js';

test('a clean edit is typed, shown as a diff and saved', async t => {
  const site = new Site(t);
  const page = await site.open();
  await site.shows('No edits to review');
  await site.audit('empty');

  await page.keyboard.press('e');
  await page.locator('#editor').fill(replaced(site.read(PAGE), '31', '32'));
  await site.card('Products › Ikura › Unit price').waitFor();
  await site.audit('editor');
  await site.press('Save…');
  await site.shows(`Save to ${DATA}`);
  await site.audit('save');
  assert.deepEqual(await page.locator('#save-diff :is(del, ins)').allTextContents(), ['31', '32']);
  assert.equal(site.read(DATA), LUNCH);
  await site.confirm();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '32'));
  assert.match(site.read(PAGE), /Ikura +\| +32/);
});

test('a held change keeps the save back until it is decided, and a decision can be undone', async t => {
  const site = new Site(t);
  site.edit(PAGE, '31', 'thirty', 'Lunch menu', 'Winter lunch menu', 'mornig', 'morning', 'alergies', 'allergies');
  const page = await site.open();
  await site.shows('3 changes · 1 to decide');
  assert.ok(await page.locator('#save').isDisabled());
  await page.keyboard.press('n');
  await site.audit('review');

  await page.keyboard.press('r');
  await site.shows('ready to save');
  await page.keyboard.press('u');
  await site.shows('1 to decide');
  await site.press('Accept all safe');
  await site.card('Title').getByText('Accepted').waitFor();
  for (const [value, outcome] of [['plenty', /"plenty"|'plenty'/], ['30', 'ready to save']]) {
    await site.press('Other value…', site.card('Unit price'));
    await page.getByLabel('Value').fill(value);
    await page.keyboard.press('Enter');
    await site.shows(outcome);
  }
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '30', 'Lunch menu', 'Winter lunch menu', 'mornig', 'morning', 'alergies', 'allergies'));
});

test('a text is partly taken, by keys alone', async t => {
  const site = new Site(t);
  site.edit(PAGE, 'mornig', 'morning', 'a week', 'a year', 'alergies', 'allergies');
  const page = await site.open();
  await site.card('Intro').waitFor();

  for (const key of 'jjar') await page.keyboard.press(key);
  await site.shows('2 of 3 taken');
  await site.audit('parts');
  await page.keyboard.press('s');
  await site.shows(`Save to ${DATA}`);
  await page.keyboard.press('Enter');
  await site.shows(`Saved ${DATA}`);

  assert.equal(site.read(DATA), replaced(LUNCH, 'mornig', 'morning', 'alergies', 'allergies'));
  assert.match(site.read(PAGE), /a week/);
});

test('a clash shows three values and takes a side', async t => {
  const site = new Site(t);
  site.edit(PAGE, '31', '32');
  site.edit(DATA, '31', '35');
  const page = await site.open();
  await site.shows('Clash');
  assert.deepEqual(await page.locator('.sides dd').allTextContents(), ['31', '35', '32']);
  await site.audit('clash');

  await site.press('Use the page');
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '32'));
});

for (const [answer, row] of [['Same item', 'Tofu, unitPrice: 6, sku: b2'], ['New item', 'Tofu, unitPrice: 6']]) {
  test(`a row in doubt is answered with "${answer}"`, async t => {
    const site = new Site(t);
    site.edit(PAGE, 'Konbu', 'Tofu');
    await site.open();
    await site.shows('Same or new?');
    if (answer === 'Same item') await site.audit('identity');

    await site.press(answer);
    await site.save();

    assert.equal(site.read(DATA), replaced(LUNCH, 'Konbu, unitPrice: 6, sku: b2', row));
  });
}

test('stray text moves into a field, and a renamed column is accepted', async t => {
  const site = new Site(t);
  site.write(PAGE, `${replaced(site.read(PAGE), 'unitPrice', 'Price')}\nClosed on Mondays.\n`);
  const page = await site.open();
  await site.press('Move to a field…');
  await page.getByLabel('Field', { exact: true }).selectOption({ label: 'Intro' });
  await site.audit('stray');

  await site.press('Move');
  await site.press('Same column');
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, 'you order.\n', 'you order.\n\n  Closed on Mondays.\n'));
});

test("a model's reply is read as a model's", async t => {
  const site = new Site(t);
  const page = await site.open();
  await site.shows('No changes');
  await site.press('Edit');
  await site.press('Paste a reply…');
  await page.locator('#reply').fill(site.read(PAGE).replace('31', '32').replace(/We cook[^]*order\./, 'We cook fish.'));
  await site.audit('paste');

  await site.press('Review the reply');
  await site.shows('2 changes · 1 to decide');
  await site.press('Edit');
  await page.getByLabel('Written by a model').uncheck();
  await site.shows('ready to save');
  await site.press('Undo');
  await site.shows('1 to decide');
  await site.card('Intro').locator(':scope > .choices > [data-choice="Drop"]').click();
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '32'));
});

test('three files are reviewed without a project', async t => {
  const site = new Site(t);
  const page = await site.open(null, 'menu.mdx', DATA, PAGE);
  await site.shows('No changes');

  site.edit(PAGE, '31', '32');
  await site.card('Unit price').waitFor();
  await page.keyboard.press('?');
  await site.audit('keys');
  await page.keyboard.press('Escape');
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '32'));
});

test('a thousand changes are accepted at once', async t => {
  const dishes = price => Array.from({ length: 1000 }, (_, i) => `  - { name: Dish ${i}, unitPrice: ${price} }\n`).join('');
  const rows = price => `title: All\nintro: Everything.\nproducts:\n${dishes(price)}`;
  const site = new Site(t, { [DATA]: rows(5555) });
  site.write(PAGE, site.read(PAGE).replaceAll('5555', '6666'));
  const page = await site.open();

  await page.locator('#summary', { hasText: '1,000 changes' }).waitFor();
  await page.keyboard.press('A');
  await page.locator('.card:last-child[data-tone="taken"]').waitFor();
  await page.locator('#save').click();
  await page.locator('#save-now').click();
  await page.locator('#toast', { hasText: 'Saved' }).waitFor();

  assert.equal(site.read(DATA), rows(6666));
});
