// Installs @mdxld/extract into the current folder, times it on pages.json there, and prints microseconds per extraction.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

// `npm install` fails on a workspace: address among its dependencies, none of which extraction imports.
const archive = execSync("npm pack --silent @mdxld/extract@1.9.1").toString().trim();
execSync(`tar xzf ${archive}`);
const { extract, roundTripComponent } = await import(pathToFileURL("package/dist/index.js"));

// That package leaves tables to its user. This is the least that reads ours.
const Table = roundTripComponent({
  render: () => "",
  extract: (text) => ({
    rows: text.split("\n").slice(2).map((line) => {
      const [name, type, description] = line.slice(2, -2).split(" | ");
      return { name, type: type.replaceAll("\\|", "|"), description };
    }),
  }),
}).extractor;

function time({ name, template, rendered }) {
  const options = { template, rendered, components: { Table } };
  const { unmatched, data } = extract(options);
  if (unmatched.length > 0 || data.type?.properties.length < 16) throw new Error(`The ${name} page was not read.`);

  const [calls, warmUps, rounds] = [20_000, 4, 9];
  const times = Array.from({ length: warmUps + rounds }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) extract(options);
    return ((performance.now() - start) * 1000) / calls;
  });
  return times.slice(warmUps).sort((a, b) => a - b)[rounds >> 1];
}

console.log(JSON.stringify(Object.fromEntries(JSON.parse(readFileSync("pages.json")).map((page) => [page.name, time(page)]))));
