import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Json } from '@tt/coerce';
import { decode } from './decode.js';

/** A file with its data, or with the reason why it has none. */
export type Source = { file: string; data: unknown } | { file: string; problem: string };

function problemOf(file: string, error: unknown): Source {
  const { errno, message } = error as NodeJS.ErrnoException;
  const system = errno && getSystemErrorMap().get(errno)?.[1];
  return { file, problem: system ? `cannot be read: ${system}` : message };
}

function readFile(file: string): Source {
  try {
    return { file, data: Json.parse(decode(fs.readFileSync(file))) };
  } catch (error) {
    return problemOf(file, error);
  }
}

function isFolder(file: string): boolean {
  try {
    return fs.statSync(file).isDirectory();
  } catch {
    return false;
  }
}

/** Every package.json in a folder and below it. Links are followed, but never to a folder already `seen`. */
function readFolder(folder: string, seen: Set<string>): Source[] {
  try {
    const real = fs.realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.name === 'package.json') return [readFile(file)];
      return entry.isFile() || entry.name === '.git' || !isFolder(file) ? [] : readFolder(file, seen);
    });
  } catch (error) {
    return [problemOf(folder, error)];
  }
}

/** Reads a file, whatever its name, or every package.json in a folder. */
export function readSources(given: string): Source[] {
  if (!isFolder(given)) return [readFile(given)];
  const sources = readFolder(given, new Set());
  return sources.length > 0 ? sources : [{ file: given, problem: 'holds no package.json' }];
}
