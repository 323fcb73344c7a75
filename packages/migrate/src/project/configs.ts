// The tsconfig.json and package.json that govern each file.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { displayPath, foldersAbove, MigrationError, normalise } from './paths.js';

export interface Config {
  readonly options: ts.CompilerOptions;
  /** The files that it and its references include. */
  readonly files: ReadonlySet<string>;
}

export interface Manifest {
  readonly folder: string;
  readonly name?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

const WITHOUT_CONFIG: Config = {
  options: {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    strict: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  },
  files: new Set(),
};

/** TypeScript 6 changed these defaults. A project that has an earlier one is read as that one reads it. */
const EARLIER_DEFAULTS: ts.CompilerOptions = {
  strict: false,
  ...(Number.parseInt(ts.version) >= 6 && { types: ['*'] }),
};

/** The codes for a file that `extends` names and that cannot be read. */
const NO_BASE = [5083, 6053];

function parseConfig(file: string, seen: Set<string>, incomplete: Set<string>): Config {
  seen.add(file);
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) {
    const reason = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new MigrationError(`cannot read ${displayPath(file)}: ${reason}`);
  }
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(file), undefined, file);
  if (parsed.errors.some(({ code }) => NO_BASE.includes(code))) incomplete.add(file);
  const referenced = (parsed.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .filter((each) => !seen.has(each) && fs.existsSync(each))
    .map((each) => parseConfig(each, seen, incomplete));
  // A config that has no files of its own only lists the real ones.
  const { options } = parsed.fileNames.length === 0 ? (referenced[0] ?? parsed) : parsed;
  return {
    options: { ...options, experimentalDecorators: true },
    files: new Set([...parsed.fileNames, ...referenced.flatMap(({ files }) => [...files])].map(normalise)),
  };
}

export class Configs {
  /** The configs that extend a file which cannot be found. */
  readonly incomplete: Set<string> = new Set();

  readonly #configs = new Map<string, Config | undefined>();
  readonly #manifests = new Map<string, Manifest | undefined>();

  configOf(file: string): Config {
    for (const folder of foldersAbove(file)) {
      if (!this.#configs.has(folder)) {
        const name = path.join(folder, 'tsconfig.json');
        this.#configs.set(folder, fs.existsSync(name) ? this.#read(name) : undefined);
      }
      const config = this.#configs.get(folder);
      if (config) return config;
    }
    return WITHOUT_CONFIG;
  }

  #read(file: string): Config {
    const { options, files } = parseConfig(file, new Set(), this.incomplete);
    const isEarlier = this.majorOf(file, 'typescript') < 6;
    return { options: { ...(isEarlier && EARLIER_DEFAULTS), ...options }, files };
  }

  /** Each package.json above the file, nearest first. */
  manifestsOf(file: string): Manifest[] {
    return foldersAbove(file).flatMap((folder) => {
      if (!this.#manifests.has(folder)) {
        const name = path.join(folder, 'package.json');
        const found = fs.existsSync(name) && { ...ts.readConfigFile(name, ts.sys.readFile).config, folder };
        this.#manifests.set(folder, found || undefined);
      }
      return this.#manifests.get(folder) ?? [];
    });
  }

  /** Whether a package.json above the file lists the package. */
  dependsOn(file: string, name: string): boolean {
    return this.manifestsOf(file).some((each) => each.dependencies?.[name] ?? each.devDependencies?.[name]);
  }

  /** The version of a package that is installed for the file, or else the range that a package.json gives. */
  versionOf(file: string, name: string): string {
    const installed = foldersAbove(file)
      .map((folder) => path.join(folder, 'node_modules', name, 'package.json'))
      .find((each) => fs.existsSync(each));
    if (installed) return JSON.parse(fs.readFileSync(installed, 'utf8')).version;
    const ranges = this.manifestsOf(file).map(
      (each) => each.dependencies?.[name] ?? each.devDependencies?.[name],
    );
    return ranges.find(Boolean) ?? '';
  }

  /** The first number of that version, or `NaN` if it has none. */
  majorOf(file: string, name: string): number {
    return Number.parseInt(this.versionOf(file, name).replace(/^[\^~]/, ''));
  }
}
