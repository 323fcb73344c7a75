// Compares what each package exports with scripts/public-exports.txt, so that the public API never changes
// by accident. `--write` records a change that is meant.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { entryPoints, root } from './workspace/layout.mjs';

const LIST = path.join(root, 'scripts', 'public-exports.txt');

/** A line for each export, such as `@tt/core Int value`. A class is a value and a type. */
function currentExports() {
  const { options } = ts.getParsedCommandLineOfConfigFile(path.join(root, 'tsconfig.json'), {}, ts.sys);
  const entries = new Map(entryPoints().map(({ specifier, source }) => [specifier, source]));
  const program = ts.createProgram([...entries.values()], options);
  const checker = program.getTypeChecker();
  return [...entries].flatMap(([name, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const values = new Set(checker.getTypeOfSymbol(module).getProperties());
    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isValue = values.has(symbol);
      const isType = !isValue || target.flags & ts.SymbolFlags.Type;
      return [isValue && 'value', isType && 'type']
        .filter(Boolean)
        .map((sort) => `${name} ${symbol.name} ${sort}`);
    });
  });
}

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' } } });
const current = currentExports().sort();
if (flags.write) fs.writeFileSync(LIST, `${current.join('\n')}\n`);

const listed = fs.readFileSync(LIST, 'utf8').trim().split(/\r?\n/);
const changes = [
  ...listed.filter((line) => !current.includes(line)).map((line) => `removed: ${line}`),
  ...current.filter((line) => !listed.includes(line)).map((line) => `added:   ${line}`),
];
if (changes.length > 0) {
  console.error(`${changes.join('\n')}\n\nIf that is meant, run: npm run check:exports -- --write`);
  process.exit(1);
}
console.log(`${current.length} public exports, as listed.`);
