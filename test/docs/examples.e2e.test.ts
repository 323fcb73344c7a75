import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { editorFor, namesIn } from './editor';
import { examples } from './examples';
import { publicExports, scratchFolder, toScript } from './samples';

/** The members that need an example, beside the exports that can be called or that convert. */
const MAIN_MEMBERS = {
  Type: `check assert validate coerce parse safeParse parseAsync where whereAsync verify verifyAsync or and
    plusCoercions preprocess named withMessage describe brand sensitive`,
  DictType: 'extend pick omit partial strip',
  Model: 'parse safeParse',
  ModelModule: 'forRoot',
  ValidationError: 'flatten',
};

const folder = scratchFolder('examples');
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** Nest has only the legacy dialect. Any other example with a decorator runs in both. */
function dialectsOf(code) {
  if (/from '@(tt\/)?nestjs/.test(code)) return ['legacy'];
  return code.includes(';@') ? ['standard', 'legacy'] : ['standard'];
}

const modules = examples.flatMap((example, index) =>
  dialectsOf(example.code).map((dialect) => ({
    ...example,
    dialect,
    file: path.join(folder, `${index}-${dialect}.mts`),
  })),
);

const importsFile = path.join(folder, 'imports.mts');
const imports = publicExports.map(({ name, specifier }) => `import { ${name} } from '${specifier}';`);
const filesOf = (dialect) =>
  modules.filter((each) => each.dialect === dialect).map(({ file, code }) => [file, code]);
const editors = {
  standard: editorFor(new Map(filesOf('standard')), false),
  legacy: editorFor(new Map([...filesOf('legacy'), [importsFile, imports.join('\n')]]), true),
};

/** Runs the modules one after another in one process, and gives what each threw, or `''`, by its file. */
function runAll(list) {
  for (const { file, code, dialect } of list)
    fs.writeFileSync(file.replace(/ts$/, 'js'), toScript(code, file, dialect === 'legacy'));
  const runner = `
    import { writeFileSync } from 'node:fs';
    import { pathToFileURL } from 'node:url';
    const thrown = {};
    for (const file of process.argv.slice(1))
      thrown[file] = await import(pathToFileURL(file.replace(/ts$/, 'js'))).then(() => '', String);
    writeFileSync('thrown.json', JSON.stringify(thrown));`;
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', runner, ...list.map(({ file }) => file)],
    { cwd: folder, encoding: 'utf8', timeout: 60_000 },
  );
  if (status !== 0) throw new Error(stderr || 'The examples did not finish');
  return JSON.parse(fs.readFileSync(path.join(folder, 'thrown.json'), 'utf8'));
}

describe('an example', () => {
  const wrong = { file: path.join(folder, 'wrong.mts'), code: '1 + 1; // => 3' };
  let thrown;
  beforeAll(() => void (thrown = runAll([wrong, ...modules])));

  test.each(modules)('at $title compiles and runs in the $dialect dialect', ({ file, dialect }) => {
    expect(editors[dialect].errorsIn(file)).toEqual([]);
    expect(thrown[file]).toBe('');
  });

  test('fails if what it claims is wrong', () => {
    expect(thrown[wrong.file]).toContain('toEqual');
  });
});

describe('the editor', () => {
  const { program, hover } = editors.legacy;
  const checker = program.getTypeChecker();
  const imported = namesIn(program.getSourceFile(importsFile));
  const symbolOf = (name) => checker.getAliasedSymbol(checker.getSymbolAtLocation(name));

  // TypeScript ends an example at an `@` that follows white space, and takes the rest for other tags.
  const areWhole = (tags) =>
    tags.length > 0 &&
    tags.every(({ name, text }) => name === 'example' && examples.some((each) => each.text === text));

  const mainExports = imported.filter((name, index) => {
    const { specifier, isValue } = publicExports[index];
    const type = checker.getTypeOfSymbol(symbolOf(name));
    const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
    return isValue && (isCallable || specifier === '@tt/coerce' || hover(name).summary.includes('Coerces'));
  });
  const mainMembers = Object.entries(MAIN_MEMBERS).flatMap(([owner, list]) => {
    const { members, exports } = symbolOf(imported.find(({ text }) => text === owner));
    return list.split(/\s+/).map((key) => (members.get(key) ?? exports.get(key)).declarations[0].name);
  });

  test('shows a summary of every export', () => {
    expect(imported.filter((name) => !hover(name).summary).map(({ text }) => text)).toEqual([]);
  });

  test('shows a whole example of each main export and member', () => {
    const main = [...mainExports, ...mainMembers];
    expect(main.map(({ text }) => text)).toEqual(
      expect.arrayContaining(['has', 'Model', 'Dict', 'Html', 'parse']),
    );
    expect(main.filter((name) => !areWhole(hover(name).tags)).map(({ text }) => text)).toEqual([]);
  });

  test('has an example for each overload whose own comment hides the first', () => {
    const hiding = mainExports.filter((name) =>
      checker
        .getTypeOfSymbol(symbolOf(name))
        .getCallSignatures()
        .some((each) => each.getDocumentationComment(checker).length > 0 && each.getJsDocTags().length === 0),
    );
    expect(hiding.map(({ text }) => text)).toEqual([]);
  });

  test('shows those examples where the names are used, too', () => {
    const placeOf = (name) => `${name.getSourceFile().fileName}:${name.pos}`;
    const places = new Set(
      [
        ...mainExports.flatMap((name) => symbolOf(name).declarations.map((each) => each.name)),
        ...mainMembers,
      ].map(placeOf),
    );
    const uses = modules.flatMap(({ title, file, dialect }) => {
      const editor = editors[dialect];
      const types = editor.program.getTypeChecker();
      const isMain = (name) => {
        const symbol = types.getSymbolAtLocation(name);
        const target = symbol?.flags & ts.SymbolFlags.Alias ? types.getAliasedSymbol(symbol) : symbol;
        return target?.declarations?.some((each) => each.name && places.has(placeOf(each.name)));
      };
      return namesIn(editor.program.getSourceFile(file))
        .filter((name) => !ts.isImportSpecifier(name.parent) && isMain(name))
        .map((name) => ({ use: `${name.text} in ${title}`, ...editor.hover(name) }));
    });
    expect(uses.length).toBeGreaterThan(examples.length);
    expect(uses.filter(({ tags }) => !areWhole(tags)).map(({ use }) => use)).toEqual([]);
  });
});
