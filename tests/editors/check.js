// Passes each of templates/ through real editors and syncs it. Run `dotnet build`, then `npm ci && npm test` here.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startBatch } from './batch.js';
import { editors } from './editors.js';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const list = (path) => readdirSync(new URL(path, root));
const mdt = startBatch(['dotnet', fileURLToPath(new URL('artifacts/bin/MdTemplates.Cli/debug/mdt.dll', root))]);

// For each template: texts that its page and its data both hold once, and what a user types in their place.
const edits = JSON.parse(read('tests/editors/edits.json'));
const cycles = 10;
let passed = 0;
let failed = 0;

function edited(text, replacements) {
  for (const [before, after] of Object.entries(replacements)) {
    assert.equal(text.split(before).length, 2, `"${before}" must occur once`);
    text = text.replace(before, after);
  }
  return text;
}

async function saveAndSync(template, data, editor, replacements = {}) {
  const { markdown } = await mdt.ask({ op: 'render', ...template, data });
  const result = await mdt.ask({ op: 'sync', ...template, data, markdown: await editor(edited(markdown, replacements)) });
  assert.equal(result.status, 'clean', result.diagnostics.map((diagnostic) => diagnostic.message).join('\n'));
  return result.data;
}

// Compared as text, so that the order of keys counts.
async function check(name, expected, run) {
  try {
    assert.equal(JSON.stringify(await run(), null, 2), JSON.stringify(expected, null, 2));
    passed++;
  } catch (error) {
    console.error(`FAILED ${name}\n${error.message}\n`);
    failed++;
  }
}

for (const folder of list('templates')) {
  const json = read(`templates/${folder}/data.json`);
  const data = JSON.parse(json);
  for (const file of list(`templates/${folder}`).filter((name) => name.startsWith('template.'))) {
    const template = { template: read(`templates/${folder}/${file}`), syntax: file.endsWith('.sbn') ? 'scriban' : 'mdx' };
    for (const [editorName, editor] of Object.entries(editors)) {
      const name = `${folder}/${file} in ${editorName}`;
      await check(`${name}, unedited`, data, () => saveAndSync(template, data, editor));
      await check(`${name}, edited`, JSON.parse(edited(json, edits[folder])), () => saveAndSync(template, data, editor, edits[folder]));
      await check(`${name}, ${cycles} cycles`, data, async () => {
        // The editor keeps loading its own last save, so whatever it piles up reaches the sync.
        let { markdown } = await mdt.ask({ op: 'render', ...template, data });
        let current = data;
        for (let cycle = 0; cycle < cycles; cycle++) {
          current = await saveAndSync(template, current, async () => (markdown = await editor(markdown)));
        }
        return current;
      });
    }
  }
}

mdt.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
