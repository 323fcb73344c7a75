// Type-checks one file as `tsc --strict --skipLibCheck --noEmit` does: node worker.mjs <file>
import ts from 'typescript';
import { cpuTime } from '../harness/time.mjs';

const options = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: 'ES2022',
  lib: ['ES2022', 'DOM'],
  module: 'NodeNext',
  types: [],
};
const start = cpuTime();
const program = ts.createProgram(
  process.argv.slice(2),
  ts.convertCompilerOptionsFromJson(options, '.').options,
);
const [error] = ts.getPreEmitDiagnostics(program);
const ms = (cpuTime() - start) / 1e6;

if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
console.log(JSON.stringify({ ms, instantiations: program.getInstantiationCount() }));
