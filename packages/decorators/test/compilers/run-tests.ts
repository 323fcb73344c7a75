import fs from 'node:fs';
import path from 'node:path';
import { node } from './compilers.js';

/**
 * Runs the tests among the compiled files in a process of their own. It gives each error by the title of its
 * test, or by the name of a file that did not load.
 */
export function runTests(files: readonly string[], project: string): Record<string, string> {
  const tests = files.filter((file) => file.endsWith('.test.js'));
  const reportFile = path.join(project, 'report.json');
  const { status, stderr } = node(path.join(__dirname, 'runner.mjs'), reportFile, ...tests);
  if (status !== 0) throw new Error(`The tests did not run to their end:\n${stderr}`);
  const { ran, failed } = JSON.parse(fs.readFileSync(reportFile, 'utf8'));
  const empty = tests.filter((file) => ran[file] === 0);
  if (tests.length === 0 || empty.length > 0)
    throw new Error(`No test ran in ${empty.join(', ') || project}`);
  return failed;
}
