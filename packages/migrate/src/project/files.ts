// Finding, reading and writing source files.
import fs from 'node:fs';
import path from 'node:path';
import { displayPath, MigrationError, normalise } from './paths.js';

export interface SourceText {
  readonly bytes: Buffer;
  /** The text, without a byte order mark. */
  readonly text: string;
  readonly mark: string;
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be';
}

export function isSource(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file) && !/\.d\.[cm]?ts$/.test(file);
}

function filesIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() && isSource(file) ? [file] : [];
    return entry.name === 'node_modules' || entry.name.startsWith('.') ? [] : filesIn(file);
  });
}

/** The TypeScript files that a path on the command line stands for. */
export function sourcesAt(given: string): string[] {
  if (!fs.existsSync(given)) throw new MigrationError(`there is no file or folder ${given}`);
  const real = fs.realpathSync(given);
  const files = fs.statSync(real).isDirectory() ? filesIn(real) : [real].filter(isSource);
  if (files.length === 0) throw new MigrationError(`${given} holds no TypeScript source`);
  return files.map(normalise).sort();
}

export function readSource(file: string): SourceText {
  const bytes = fs.readFileSync(file);
  const start = bytes.toString('hex', 0, 2);
  const encoding =
    start === 'fffe' ? 'utf16le' : start === 'feff' && bytes.length % 2 === 0 ? 'utf16be' : 'utf8';
  const whole =
    encoding === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(encoding);
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { bytes, text: whole.slice(mark.length), mark, encoding };
}

function bytesOf({ mark, encoding }: SourceText, text: string): Buffer {
  return encoding === 'utf16be'
    ? Buffer.from(mark + text, 'utf16le').swap16()
    : Buffer.from(mark + text, encoding);
}

/** Whether writing the text back would give the same bytes, which it does not for Latin-1 and the like. */
export function isLossless(source: SourceText): boolean {
  return bytesOf(source, source.text).equals(source.bytes);
}

export interface Change {
  readonly file: string;
  readonly before: SourceText;
  readonly text: string;
}

/** Makes all of the changes or none. Each text is first written beside its file, and each move can be taken back. */
export function writeAll(changes: readonly Change[]): void {
  const undo: (() => void)[] = [];
  const beside = (file: string, role: string): string => `${file}.${process.pid}.tt-${role}`;
  const move = (from: string, to: string): void => {
    fs.renameSync(from, to);
    undo.push(() => fs.renameSync(to, from));
  };
  let current = '';
  try {
    for (const { file, before, text } of changes) {
      current = file;
      const { mode } = fs.statSync(file);
      if ((mode & 0o222) === 0) throw new Error('it is read-only');
      if (!fs.readFileSync(file).equals(before.bytes)) throw new Error('it changed during the run');
      undo.push(() => fs.rmSync(beside(file, 'new'), { force: true }));
      fs.writeFileSync(beside(file, 'new'), bytesOf(before, text));
      fs.chmodSync(beside(file, 'new'), mode);
    }
    for (const { file } of changes) {
      current = file;
      move(file, beside(file, 'old'));
      move(beside(file, 'new'), file);
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    const reason = (error as Error).message;
    throw new MigrationError(`cannot write ${displayPath(current)}: ${reason}. No file was changed`);
  }
  for (const { file } of changes) fs.rmSync(beside(file, 'old'));
}
