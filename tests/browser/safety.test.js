import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { DATA, LUNCH, PAGE, Site } from './site.js';

/** Another origin on this machine, which notes what it is asked for. */
async function elsewhere(t) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push([request.url, request.headers.referer]);
    response.writeHead(200, { 'Content-Type': 'text/html', Connection: 'close' }).end('<title>Elsewhere</title>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  server.unref();
  return { server, requests, address: `http://127.0.0.1:${server.address().port}` };
}

test('script in a value stays text, and a remote image waits to be asked for', async t => {
  const [site, other] = [new Site(t), await elsewhere(t)];
  const script = '<script>window.ran = 1</script> <img src=x onerror="window.ran = 1">';
  site.edit(PAGE, 'mornig.', `morning. ${script} [Book](javascript:window.ran=1) ![The quay](${other.address}/quay.png)`);
  const page = await site.open();
  await page.locator('#page').getByText('Book', { exact: true }).click();

  assert.ok((await page.locator('#page').textContent()).includes(script));
  assert.ok((await page.locator('#cards').textContent()).includes(script));
  assert.equal(await page.locator('main :is(script, img, [onerror], [href^="javascript"])').count(), 0);
  assert.deepEqual(other.requests, []);
  await site.audit('raw');

  await Promise.all([once(other.server, 'request'), site.press('Load remote images')]);
  assert.deepEqual(other.requests[0], ['/quay.png', undefined]);
  await site.save();
  assert.equal(await page.evaluate(() => window.ran), undefined);
});

test('a wrong secret, a path outside the project and a foreign origin get nothing', async t => {
  const [site, other] = [new Site(t), await elsewhere(t)];
  site.write('../private.md', 'Not for the browser');
  site.edit(PAGE, '31', '32');
  const page = await site.open('../private.md');
  await site.shows('MDT654');
  assert.doesNotMatch(await page.content(), /Not for the browser/);
  const { consent } = await page.evaluate(async body => (await fetch('api/plan', { method: 'POST', body })).json(), JSON.stringify({ document: PAGE }));

  assert.equal((await page.goto(site.address.replace(/\w{32}/, '0'.repeat(32)))).status(), 403);
  await page.goto(other.address);
  const save = [`${site.address}api/save`, { method: 'POST', mode: 'no-cors', body: JSON.stringify({ document: PAGE, consent }) }];
  await page.evaluate(request => fetch(...request).catch(() => null).then(() => null), save);

  assert.ok(consent);
  assert.equal(site.read(DATA), LUNCH);
});
