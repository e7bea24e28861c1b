// A project in a temporary folder, its `mdt serve`, and a tab of Chromium on it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const built = process.env.MDT_DLL ?? fileURLToPath(new URL('../../artifacts/bin/MdTemplates.Cli/debug/mdt.dll', import.meta.url));
const [program, ...lead] = process.env.MDT_NATIVE ? [process.env.MDT_NATIVE] : ['dotnet', built];
const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(path.delimiter).map(folder => path.join(folder, 'chromium')).find(fs.existsSync);
assert.ok(executablePath, 'Put chromium on the PATH, or name it in CHROMIUM.');
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
after(() => browser.close());

export const [DATA, PAGE] = ['data/lunch.yaml', 'docs/lunch.md'];
export const TEMPLATE = "# {title}\n\n{intro}\n\n## Products\n\n<Table rows={products} columns={['name', 'unitPrice']} />\n";
export const LUNCH = `# Prices are in euros.
title: Lunch menu
intro: |-
  We cook what the boats bring in each mornig.

  Tables by the window can be booked a week ahead.

  Tell us about any alergies when you order.
products:
  - { name: Ikura, unitPrice: 31, sku: a1 }
  - { name: Konbu, unitPrice: 6, sku: b2 }
  - { name: Smoked eel, unitPrice: 18, sku: c3 }
`;

export class Site {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'mdt-browser-'));
  folder = path.join(this.root, 'harbour-kitchen');

  constructor(test, files = {}) {
    const settings = "version: 1\ndocuments:\n  - { template: menu.mdx, data: 'data/*.yaml', document: 'docs/{name}.md' }\n";
    for (const [name, text] of Object.entries({ 'mdt.yaml': settings, 'menu.mdx': TEMPLATE, [DATA]: LUNCH, ...files })) this.write(name, text);
    execFileSync(program, [...lead, 'sync', '--write'], { cwd: this.folder });
    test.after(() => this.#close());
  }

  read(name) {
    return fs.readFileSync(path.join(this.folder, name), 'utf8');
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, name), text);
  }

  edit(name, ...pairs) {
    this.write(name, replaced(this.read(name), ...pairs));
  }

  /** Starts the server, and opens a document in it; with null, the address as printed. */
  async open(document = PAGE, ...files) {
    this.server = spawn(program, [...lead, 'serve', '--no-open', ...files], { cwd: this.folder, stdio: ['ignore', 'pipe', 'inherit'] });
    this.ended = once(this.server, 'exit');
    this.address = (await createInterface(this.server.stdout)[Symbol.asyncIterator]().next()).value;
    this.page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    this.page.setDefaultTimeout(20_000);
    this.errors = [];
    this.page.on('pageerror', error => this.errors.push(error.message));
    await this.page.goto(this.address + (document ? `#document=${document}` : ''));
    return this.page;
  }

  card(label) {
    return this.page.locator('.card', { has: this.page.getByRole('heading', { name: label }) });
  }

  press(name, within = this.page) {
    return within.getByRole('button', { name, exact: true }).click();
  }

  shows(text) {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  async save() {
    await this.press('Save…');
    await this.confirm();
  }

  async confirm() {
    await this.press('Save');
    await this.shows(/^Saved /);
  }

  /** Has axe check the screen: light, dark and at phone width. With MDT_SHOTS set to a folder, it leaves a picture of each there. */
  async audit(screen) {
    const size = this.page.viewportSize();
    await this.page.evaluate(axe.source);
    for (const [look, colorScheme, viewport] of [['dark', 'dark', size], ['phone', 'light', { width: 390, height: 760 }], ['light', 'light', size]]) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.setViewportSize(viewport);
      if (process.env.MDT_SHOTS) await this.page.screenshot({ path: path.join(process.env.MDT_SHOTS, `${screen}-${look}.png`) });
      const { violations } = await this.page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
      const serious = violations.filter(each => ['serious', 'critical'].includes(each.impact));
      assert.deepEqual(serious.flatMap(each => each.nodes.map(node => `${screen}, ${look}: ${each.id} ${node.html}`)), []);
      assert.ok(await this.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${screen}, ${look}: too wide`);
    }
  }

  async #close() {
    await this.page?.close();
    this.server?.kill();
    const [code] = (await this.ended) ?? [0];
    fs.rmSync(this.root, { recursive: true });
    assert.deepEqual([code, this.errors ?? []], [0, []]);
  }
}

export function replaced(text, ...pairs) {
  for (let i = 0; i < pairs.length; i += 2) {
    assert.ok(text.includes(pairs[i]), `No "${pairs[i]}" in:\n${text}`);
    text = text.replace(pairs[i], () => pairs[i + 1]);
  }
  return text;
}
