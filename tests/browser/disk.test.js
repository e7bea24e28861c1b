import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DATA, LUNCH, PAGE, Site, replaced } from './site.js';

test('the list follows the disk, and keeps unsaved work', async t => {
  const site = new Site(t, Object.fromEntries(['bar', 'breakfast', 'dinner', 'sunday', 'terrace'].map(name => [`data/${name}.yaml`, LUNCH])));
  const page = await site.open(null);
  await site.shows('Up to date');

  site.edit(PAGE, '31', 'thirty');
  site.edit('docs/dinner.md', '31', '32');
  site.write('data/bar.yaml', 'title: [');
  await page.getByRole('link', { name: /bar.md.*Failed/ }).waitFor();
  assert.deepEqual((await page.locator('#rows .badge').allTextContents()).slice(0, 4), ['To review', 'Failed', 'To save', 'Up to date']);
  await site.audit('list');

  await page.keyboard.press('/');
  await page.keyboard.type('lunch\n');
  await site.press('Reject');
  await page.locator('#home').click();
  await page.getByRole('link', { name: /not saved yet/ }).click();
  await site.shows('Rejected');
});

test('what changes on disk during a review is merged', async t => {
  const site = new Site(t);
  const page = await site.open();
  await site.press('Edit');
  await page.locator('#editor').fill(replaced(site.read(PAGE), '31', '32'));
  await site.card('Unit price').waitFor();

  site.edit(PAGE, 'Lunch menu', 'Noon menu');
  await site.card('Title').waitFor();
  assert.match(await page.locator('#editor').inputValue(), /Noon menu[^]*32/);
  await site.press('Save…');
  await site.shows(`Save to ${DATA}`);
  site.edit(DATA, '18', '19');
  await site.confirm();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '32', 'Lunch menu', 'Noon menu', '18', '19'));
});

test('a value that changes while the diff is shown is asked about again', async t => {
  const site = new Site(t);
  site.edit(PAGE, '31', '32');
  await site.open();
  await site.press('Save…');
  await site.shows(`Save to ${DATA}`);

  site.edit(DATA, '31', '35');
  await site.press('Save');
  await site.shows('MDT651');
  await site.shows('Data now');
  await site.audit('changed');
  assert.equal(site.read(DATA), replaced(LUNCH, '31', '35'));
  await site.press('Keep the data');
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, '31', '35'));
  assert.match(site.read(PAGE), /35/);
});

test("typing that clashes with the page's file is kept, and not saved", async t => {
  const site = new Site(t);
  const page = await site.open();
  await site.press('Edit');
  await page.locator('#editor').fill(replaced(site.read(PAGE), 'Lunch', 'Noon'));
  await site.card('Title').waitFor();

  site.edit(PAGE, 'Lunch', 'Midday');
  await site.shows('MDT652');
  assert.match(await page.locator('#editor').inputValue(), /Noon/);
  assert.ok(await page.locator('#save').isDisabled());
  await site.press('Start again from the file');
  await site.save();

  assert.equal(site.read(DATA), replaced(LUNCH, 'Lunch', 'Midday'));
});
