import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compilerOptionsFor, pages, read, root, samplesOf, scratchFolder, toScript } from './samples';

const chosen = pages.filter((page) => page.includes(process.env.DOCS ?? ''));
const folder = scratchFolder('docs');
const samples = chosen
  // The tutorial's samples import each other, so tutorial.e2e.test.ts compiles and runs them together.
  .filter((page) => page !== 'docs/tutorial.md')
  .flatMap(samplesOf)
  .map((sample, index) => ({ ...sample, file: path.join(folder, `${index}.mts`) }));

const programs = new Map();
function programFor(legacy) {
  const files = samples.filter((sample) => sample.legacy === legacy).map((sample) => sample.file);
  if (!programs.has(legacy)) programs.set(legacy, ts.createProgram(files, compilerOptionsFor(legacy)));
  return programs.get(legacy);
}

function run(code, file, legacy) {
  const script = file.replace(/ts$/, 'js');
  fs.writeFileSync(script, toScript(code, file, legacy));
  const { status, stderr } = spawnSync(process.execPath, [script], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  });
  return status === 0 ? '' : stderr || 'did not finish';
}

beforeAll(() => samples.forEach(({ file, code }) => fs.writeFileSync(file, code)));
afterAll(() => fs.rmSync(folder, { recursive: true }));

for (const { title, file, code, legacy } of samples) {
  test(`${title} compiles and runs`, () => {
    const program = programFor(legacy);
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([]);
    expect(run(code, file, legacy)).toBe('');
  });
}

test.each(['1 + 1; // => 3', '1; // TypeError: no'])('a sample that claims `%s` fails', (code) => {
  expect(run(code, path.join(folder, 'wrong.mts'), false)).toContain('expect');
});

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(chosen)('the links in %s lead somewhere', (page) => {
  const prose = read(page).replace(/```[^]*?```|`.*?`/g, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link).filter(
    (link) => {
      const [file, anchor] = link.split('#');
      const target = file ? path.join(path.dirname(page), file) : page;
      return !fs.existsSync(path.join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken).toEqual([]);
});
