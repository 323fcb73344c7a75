// Finds `node:fs` without importing it, so that this code loads and bundles where there is none.
import type * as Fs from 'node:fs';
import { processWide } from '@tt/core/internal';
import { consume } from '../iterables/one-shot.js';
import { codedError, fileError, nameOfFile } from './errors.js';
import type { TextFile } from './text-file.js';

export type FileSystem = typeof Fs;

export const CHUNK_BYTES = 65_536;
/** How long to wait for a pipe or a terminal that is non-blocking and has nothing yet. */
export const RETRY_MILLISECONDS = 2;

/** The shared object in which the package's entry point for Node stores `node:fs`. */
export function fileSystemHolder(): { fs?: FileSystem } {
  return processWide('capabilities.files', () => ({}));
}

export function fileSystemFor(file: TextFile): FileSystem {
  // Bundled or compiled code does not include that entry point, so it gets the module from `process`.
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  const fs: FileSystem | undefined =
    fileSystemHolder().fs ?? host?.getBuiltinModule?.('node:fs') ?? host?.mainModule?.require('node:fs');
  if (fs) return fs;
  throw fileError(
    file,
    'there is no file system here; bundled or compiled ES modules need Node 20.16 or later',
  );
}

/** The position of the first read: the start, or `null` for wherever the descriptor is. */
export function startOf(file: TextFile, stats: Fs.Stats): 0 | null {
  if (stats.isDirectory()) throw codedError(file, 'EISDIR');
  if (file.rewind === false) return null;
  if (stats.isFile()) return 0;
  if (stats.isFIFO() || stats.isSocket()) consume(file.identity, `The pipe at ${nameOfFile(file)}`);
  return null;
}
