// Runs compiled test files with the few globals that they use, and writes what happened to a file as JSON.
//   node runner.mjs <report.json> <test.js>…
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { expect } from 'expect';

const [reportFile, ...files] = process.argv.slice(2);
const titles = [];
let queue = [];

function withEach(declare) {
  const each = (rows) => (title, body) => {
    if (rows.length === 0) throw new Error(`${title} has an empty table`);
    for (const [index, row] of rows.entries()) {
      const values = rows.every(Array.isArray) ? row : [row];
      const template = title.replaceAll('%p', '%O').replaceAll('%#', index);
      const count = template.match(/%[sdifjoO]/g)?.length ?? 0;
      declare(format(template, ...values.slice(0, count)), () => body(...values));
    }
  };
  return Object.assign(declare, { each });
}

globalThis.expect = expect;
globalThis.test = withEach((title, body) => queue.push({ title: [...titles, title].join(' › '), body }));
globalThis.describe = withEach((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});

const report = { ran: {}, failed: {} };
for (const file of files) {
  queue = [];
  try {
    await import(pathToFileURL(file));
  } catch (error) {
    report.failed[path.basename(file)] = String(error);
    continue;
  }
  report.ran[file] = queue.length;
  for (const { title, body } of queue) {
    try {
      expect.setState({ assertionCalls: 0 });
      await body();
      if (expect.getState().assertionCalls === 0) throw new Error('The test asserted nothing');
    } catch (error) {
      report.failed[title] = String(error);
    }
  }
}
fs.writeFileSync(reportFile, JSON.stringify(report));
