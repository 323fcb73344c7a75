import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export const root = path.resolve(__dirname, '../..');

const inside = (folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`);

export const pages = [
  ...inside('.').map((name) => name.slice(2)),
  ...inside('docs'),
  ...[...inside('packages'), ...inside('examples')].map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith('.md') && fs.existsSync(path.join(root, page)));

export const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');

const exportLines = read('scripts/public-exports.txt').trim().split(/\r?\n/);

/** Each exported name once, though it may be both a value and a type. */
export const publicExports = [...new Set(exportLines.map((line) => line.replace(/ \w+$/, '')))].map(
  (entry) => {
    const [specifier, name] = entry.split(' ');
    return { specifier, name, isValue: exportLines.includes(`${entry} value`) };
  },
);

/** A new folder below this one, where the dependency sets that samples use can be imported. */
export function scratchFolder(name) {
  fs.mkdirSync(path.join(__dirname, '.tmp'), { recursive: true });
  return fs.mkdtempSync(path.join(__dirname, `.tmp/${name}-`));
}

export function samplesOf(page) {
  const text = read(page);
  return Array.from(text.matchAll(/^ *```(?:ts|typescript)\b(.*)\n([^]*?)^ *```$/gm), (match) => ({
    title: `${page}:${text.slice(0, match.index).split('\n').length}`,
    legacy: match[1].trim() === 'legacy',
    code: match[2],
  }));
}

const CLAIM = /\/\/ (?:=> (.+)|(\w*Error): (.*))/;

/** The sample with each `// => value` and `// SomeError: text` turned into an assertion on its statement. */
export function withAssertions(code) {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const isStatement = ts.isExpressionStatement(node) || ts.isVariableStatement(node);
    const claim = isStatement && new RegExp(`^\\s*${CLAIM.source}`).exec(code.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    const [, value, errorName, message] = claim;
    const declared = ts.isVariableStatement(node) && node.declarationList.declarations[0].name.getText();
    const text = value
      ? `${declared ? node.getText() : ''} __expect(${declared || node.expression.getText()}).toEqual(${value}\n);`
      : `{ let thrown; try { ${node.getText()} } catch (error) { thrown = error; }
           __expect(thrown?.name).toBe('${errorName}');
           __expect(thrown.message).toContain(${JSON.stringify(message.replace(/ ?…$/, ''))}); }`;
    edits.unshift({ from: node.getStart(), to: node.end, text });
  };
  visit(file);
  if (edits.length !== (code.match(new RegExp(CLAIM, 'g')) ?? []).length) {
    throw new Error('A claim in this sample does not follow a statement, so it would not be checked');
  }
  const edited = edits.reduce((all, { from, to, text }) => all.slice(0, from) + text + all.slice(to), code);
  return edits.length > 0 ? `import { expect as __expect } from 'expect';\n${edited}` : code;
}

export const compilerOptionsFor = (legacy) => ({
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  skipLibCheck: true,
  types: ['node'],
  experimentalDecorators: legacy,
  emitDecoratorMetadata: legacy,
});

/** The sample as JavaScript that throws if one of its claims is wrong. */
export function toScript(code, fileName, legacy) {
  return ts.transpileModule(withAssertions(code), { fileName, compilerOptions: compilerOptionsFor(legacy) })
    .outputText;
}
