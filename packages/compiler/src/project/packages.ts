// Where the packages of tt are, and which files are theirs.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** The command runs from the CommonJS build. */
export const OWN_FOLDER: string = path.resolve(__dirname, '../../..');

export const ownRequire: NodeJS.Require = createRequire(path.join(OWN_FOLDER, 'package.json'));

/** Gives `@tt/core` for both `@tt/core` and `tt/core`, and so on. A specifier that is not tt's gives `undefined`. */
export function ttSpecifier(specifier: string): string | undefined {
  return /^@?tt\//.test(specifier) ? specifier.replace(/^tt/, '@tt') : undefined;
}

/**
 * The CommonJS file to load for one of tt's packages. The compiler's own copy is preferred, so that the descriptions
 * that it reads and the code that it copies are of the same version.
 */
export function resolveTt(specifier: string, importer: string): string {
  return ownRequire.resolve(specifier, { paths: [OWN_FOLDER, path.dirname(importer)] });
}

const names = new Map<string, string | undefined>();

/** The name and folder of the package that holds a file. */
export function packageOf(file: string): { name: string; folder: string } | undefined {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (!names.has(folder)) names.set(folder, nameIn(folder));
    const name = names.get(folder);
    if (name !== undefined) return { name, folder };
  }
  return undefined;
}

function nameIn(folder: string): string | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).name;
  } catch {
    return undefined;
  }
}

export function isBuiltFileOfTt(file: string): boolean {
  return /[\\/]dist[\\/](cjs|esm|node)[\\/]/.test(file) && !!packageOf(file)?.name.startsWith('@tt/');
}

/** The corresponding file in the ES module build, from which the support file's code is copied. */
export function esmCounterpart(file: string, extension = '.js'): string {
  return file
    .replace(/^(.*[\\/]dist[\\/])(?:cjs|node)(?=[\\/])/, '$1esm')
    .replace(/\.(c?js|d\.ts)$/, extension);
}
