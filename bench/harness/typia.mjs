// typia writes its checks at build time, from the types. Version 12 is the last whose transformer runs in
// TypeScript 6: later ones need a compiler of their own, ttsc.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { writeScratch } from './processes.mjs';

const require = createRequire(import.meta.url);

/** Compiles a module with typia's transformer into the scratch file `<name>.mjs`, unless that is up to date. */
export function buildWithTypia(name, source) {
  const stamped = `// typia ${require('typia/package.json').version}\n${source}`;
  const file = writeScratch(`${name}.mts`, stamped);
  const record = `${file}.built`;
  if (fs.existsSync(record) && fs.readFileSync(record, 'utf8') === stamped) return;

  const settings = {
    strict: true,
    skipLibCheck: true,
    target: 'ES2022',
    lib: ['ES2022'],
    module: 'NodeNext',
    types: [],
  };
  const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(settings, '.').options);
  const addDiagnostic = ({ messageText }) => {
    throw new Error(`typia cannot compile ${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  };
  const before = [require('typia/lib/transform').default(program, {}, { addDiagnostic })];
  program.emit(program.getSourceFile(file), undefined, undefined, false, { before });
  fs.writeFileSync(record, stamped);
}
