// Runs test files with the few globals that they use, in any runtime that has `node:util`.
import { format } from 'node:util';
import expect from './expect.cjs';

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

/**
 * Loads the files, given as a function that imports each by its path, and gives the function that runs their tests.
 * That reports how many ran in each file, and each error by the title of its test or the name of a file that did not load.
 */
export async function loadTests(importers) {
  const report = { ran: {}, failed: {} };
  const tests = [];
  for (const [file, importFile] of Object.entries(importers)) {
    queue = [];
    try {
      await importFile();
      report.ran[file] = queue.length;
      tests.push(...queue);
    } catch (error) {
      report.failed[file.split(/[\\/]/).at(-1)] = String(error);
    }
  }
  return async () => {
    for (const { title, body } of tests) {
      try {
        expect.setState({ assertionCalls: 0 });
        await body();
        if (expect.getState().assertionCalls === 0) throw new Error('The test asserted nothing');
      } catch (error) {
        report.failed[title] = String(error);
      }
    }
    return report;
  };
}
