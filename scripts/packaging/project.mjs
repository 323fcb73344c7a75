import fs from 'node:fs';
import path from 'node:path';
import { npm, run, tool } from '../workspace/commands.mjs';
import { readJson, root } from '../workspace/layout.mjs';

const SMOKE = path.join(root, 'scripts', 'packaging', 'smoke');

// No `skipLibCheck` and no Node types: the declarations must stand by themselves.
const OPTIONS = {
  target: 'ES2022',
  lib: ['ES2022', 'DOM'],
  types: [],
  strict: true,
  declaration: true,
  skipDefaultLibCheck: true,
};

/** Each way in which TypeScript finds a package, and the copies of the programs that it is tried on. */
const RESOLUTIONS = {
  node16: { include: ['*.mts', '*.cts'], options: { module: 'node16', rootDir: '.', outDir: 'out' } },
  bundler: { include: ['*.ts'], options: { module: 'esnext', noEmit: true } },
  node10: { include: ['*.ts'], options: { module: 'commonjs', ignoreDeprecations: '6.0', noEmit: true } },
};

/** A user's project, empty at first. `scope` is how it spells `@tt/`. */
export class Project {
  constructor(folder, scope) {
    this.folder = folder;
    this.scope = scope;
    this.write('package.json', JSON.stringify({ name: 'project', private: true }));
  }

  /** Writes a file, with its imports of `@tt/*` as this project spells them. */
  write(name, text) {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text.replaceAll("'@tt/", `'${this.scope}`));
  }

  /** Runs a command in the project, and gives its output. It throws if the command fails. */
  run(command, args) {
    return (command === 'npm' ? npm : run.bind(null, command))(args, { cwd: this.folder });
  }

  install(specifiers) {
    this.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers]);
  }

  installPeers(names = []) {
    const packages = {
      ...readJson('dependency-sets/nest/package-lock.json').packages,
      ...readJson('package-lock.json').packages,
    };
    if (names.length > 0)
      this.install(names.map((name) => `${name}@${packages[`node_modules/${name}`].version}`));
  }

  folderOf(name) {
    return path.join(this.folder, 'node_modules', name);
  }

  /** Moves the project, with all that is in it. */
  moveTo(folder) {
    fs.renameSync(this.folder, folder);
    this.folder = folder;
  }

  /** The names of all the packages installed, at any depth. */
  installed() {
    const folders = Object.keys(readJson(this.folder, 'node_modules', '.package-lock.json').packages);
    return folders.map((folder) => folder.split('node_modules/').at(-1));
  }

  /** Type-checks and runs the programs of a row of the table, and then its own check. */
  try({ programs, compilerOptions, check }) {
    if (programs.length === 0) return;
    const source = path.parse(programs[0]).name;
    const outputs = ['expect.ts', ...programs].flatMap((program) => this.#copy(program, source));
    for (const [moduleResolution, { include, options }] of Object.entries(RESOLUTIONS)) {
      const config = `${source}/tsconfig.${moduleResolution}.json`;
      const merged = { ...OPTIONS, ...options, moduleResolution, ...compilerOptions };
      this.write(config, JSON.stringify({ include, compilerOptions: merged }));
      tool('typescript', 'tsc', ['--project', config], { cwd: this.folder });
    }
    for (const output of outputs) this.run(process.execPath, [output]);
    check?.(this);
  }

  /** Copies a program once for each module format, and gives the files that those compile to. */
  #copy(program, source) {
    const { name, ext } = path.parse(program);
    const text = fs.readFileSync(path.join(SMOKE, program), 'utf8');
    if (ext === '.ts') this.write(`${source}/${program}`, text);
    return (ext === '.ts' ? ['m', 'c'] : ['m']).map((format) => {
      this.write(`${source}/${name}.${format}ts`, text.replace('./expect.js', `./expect.${format}js`));
      return `${source}/out/${name}.${format}js`;
    });
  }
}
