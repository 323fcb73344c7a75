// Follows docs/tutorial.md in an empty folder: it writes the files, runs the commands and compares what they print.
// Only the install is replaced, by links to the packages that it names, so that the test needs no registry.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { read, root } from './samples';

const [, ...sections] = read('docs/tutorial.md').split(/^## /m);
const steps = sections
  .map((text) => ({ title: text.slice(0, text.indexOf('\n')), blocks: blocksOf(text) }))
  .filter(({ blocks }) => blocks.length > 0);

/** Each block of code, with the file that the prose before it says to create. */
function blocksOf(text) {
  return Array.from(text.matchAll(/([^]*?)^```(\w*)\n([^]*?)^```$/gm), ([, prose, language, code]) => ({
    file: /Create `(.+?)`/.exec(prose)?.[1],
    language,
    code,
  }));
}

// Outside the checkout, nothing can be imported that the tutorial did not install.
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tt-tutorial-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));
let cwd = path.join(scratch, 'clone');

// The variables that `npm test` sets would point npm at the checkout.
const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR$)/i.test(name));
const env = { ...Object.fromEntries(inherited), npm_config_offline: 'true' };

function link(target, name) {
  const file = path.join(cwd, 'node_modules', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.symlinkSync(target, file);
}

/** Writes a stand-in for each tarball, which holds the name of its package. */
function pack(folder, names) {
  fs.mkdirSync(path.join(cwd, folder), { recursive: true });
  for (const name of names)
    fs.writeFileSync(path.join(cwd, folder, `${name.replace('@tt/', 'tt-')}.tgz`), name);
}

function install(word) {
  const specifier = word.endsWith('.tgz') ? fs.readFileSync(path.join(cwd, word), 'utf8') : word;
  const [, name, major] = /^(.+?)(?:@(\d+))?$/.exec(specifier)!;
  const folder = fs.realpathSync(path.join(root, 'node_modules', name));
  const { version, bin = {} } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  if (major) expect(version.split('.')[0]).toBe(major);
  link(folder, name);
  for (const command of Object.keys(bin)) link(path.join(folder, bin[command]), `.bin/${command}`);
}

/** Runs one command, and gives what it printed. */
function run(command) {
  const [program, first, ...rest] = command.split(' ');
  if (program === 'cd') cwd = path.join(cwd, first);
  else if (command.startsWith('npm run pack -- ')) pack(rest[2], rest.slice(3));
  else if (command.startsWith('npm install ')) rest.filter((word) => word[0] !== '-').forEach(install);
  else {
    const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
    expect(status === 0 ? '' : `${command} failed: ${stdout}${stderr}`).toBe('');
    return program === 'npm' ? '' : stdout + stderr;
  }
  return '';
}

test('the tutorial has steps, and shows the output of each after the first', () => {
  const showOutput = steps.map(({ blocks }) => blocks.some(({ language }) => language === 'text'));
  expect(showOutput).toEqual([false, true, true, true, true]);
});

test.each(steps)('step $title goes as the tutorial says', ({ blocks }) => {
  let printed = '';
  let shown = '';
  for (const { file, language, code } of blocks) {
    if (language === 'sh') printed += code.trim().split('\n').map(run).join('');
    else if (language === 'text') shown += code;
    else fs.writeFileSync(path.join(cwd, file!), code);
  }
  expect(printed).toBe(shown);
});
