import path from 'node:path';
import ts from 'typescript';
import { Folder } from '../../../compiler/test/support/command.js';

export const OPTIONS = {
  target: 'ES2022',
  module: 'CommonJS',
  moduleResolution: 'Bundler',
  strict: true,
  useDefineForClassFields: false,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  esModuleInterop: true,
  skipLibCheck: true,
};

/** A project beside the tests, from which class-validator, Nest and tt can be imported. */
export class App extends Folder {
  constructor(files, options = {}) {
    super(files, { ...OPTIONS, ...options }, path.join(__dirname, '../.tmp'));
  }

  /** Runs `tt migrate`, and gives its report. */
  migrate(...args) {
    const { status, stdout, stderr } = this.tt('migrate', ...args);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  /** Turns the TypeScript below one folder into CommonJS below another. */
  transpile(from, to) {
    for (const [name, text] of Object.entries(this.snapshot(from))) {
      if (!name.endsWith('.ts')) continue;
      const { outputText } = ts.transpileModule(text, { compilerOptions: OPTIONS });
      this.write({ [`${to}/${name.replace(/ts$/, 'js')}`]: outputText });
    }
  }

  /** The type errors of the whole project. */
  typeErrors() {
    return this.node(require.resolve('typescript/bin/tsc'), '--noEmit').stdout;
  }

  /** Runs a script, and gives the JSON that it prints. */
  json(...args) {
    const { status, stdout, stderr } = this.node(...args);
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  }
}
