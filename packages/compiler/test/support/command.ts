import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const REPOSITORY = path.resolve(__dirname, '../../../..');
const COMMAND = path.join(REPOSITORY, 'packages/compiler/bin/tt.cjs');

/** Few libraries make the command start sooner. */
const LEAN = { lib: ['ES2022'], types: [] };

/** A folder outside the repository, with no node_modules. It is removed after the file's tests. */
export class Folder {
  static #all: string[] = [];
  static {
    afterAll(() => Folder.#all.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  }

  readonly root: string;

  constructor(files: Record<string, string | Buffer> = {}, compilerOptions = {}, parent = os.tmpdir()) {
    fs.mkdirSync(parent, { recursive: true });
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'tt compile é-')));
    Folder.#all.push(this.root);
    this.write({
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...LEAN, ...compilerOptions } }),
      ...files,
    });
  }

  path(name: string) {
    return path.join(this.root, name);
  }

  write(files: Record<string, string | Buffer>) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
    }
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** The text of each file below a folder, by its path. */
  snapshot(folder: string): Record<string, string> {
    const names = fs.readdirSync(this.path(folder), { recursive: true, encoding: 'utf8' }).sort();
    const files = names.filter((name) => fs.statSync(this.path(`${folder}/${name}`)).isFile());
    return Object.fromEntries(files.map((name) => [name, this.read(`${folder}/${name}`)]));
  }

  node(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.root,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  tt(...args: string[]) {
    return this.node(COMMAND, ...args);
  }

  /** Compiles into `out`, and throws if that fails. */
  compile(...args: string[]) {
    const { status, stderr } = this.tt('compile', '--out', 'out', ...args);
    if (status !== 0 || stderr !== '') throw new Error(stderr);
  }

  /** Runs a script where evaluating code is forbidden, and gives what it prints. */
  run(...args: string[]) {
    const { status, stdout, stderr } = this.node('--disallow-code-generation-from-strings', ...args);
    if (status !== 0 || stderr !== '') throw new Error(stderr);
    return stdout.trim();
  }

  typeCheck(typescript: string, ...files: string[]) {
    const options = {
      strict: true,
      noEmit: true,
      module: 'NodeNext',
      lib: ['ES2022', 'DOM'],
      types: [],
      skipDefaultLibCheck: true,
    };
    this.write({ 'check.json': JSON.stringify({ compilerOptions: options, files }) });
    return this.node(
      path.join(require.resolve(`${typescript}/package.json`), '../bin/tsc'),
      '--project',
      'check.json',
    ).stdout;
  }
}
