import path from 'node:path';

/** An error that is the user's to mend, so its message is shown without a stack. */
export class MigrationError extends Error {}

/** TypeScript names files with forward slashes on every system. */
export function normalise(file: string): string {
  return path.resolve(file).replaceAll(path.sep, '/');
}

export function displayPath(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/') || '.';
}

export function isTestFile(file: string): boolean {
  return /[.-](spec|test|e2e)\.[cm]?tsx?$/.test(file);
}

/** The file's folder and each one above it, nearest first. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}
