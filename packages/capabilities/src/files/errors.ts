import { printable } from '@tt/core/internal';
import { descriptorOf, isFileUrl, type TextFile } from './text-file.js';

export function nameOfFile(file: TextFile): string {
  const { origin } = file;
  if (typeof origin === 'string') return `"${printable(origin, 500)}"`;
  if (isFileUrl(origin)) return printable(origin.href, 500);
  const descriptor = descriptorOf(file);
  if (descriptor === undefined) return 'the stream';
  if (descriptor === 0) return 'standard input';
  return descriptor < 0 ? 'the file handle' : `descriptor ${descriptor}`;
}

/**
 * Makes the error for a file that cannot be read. `code` is the system's code, or the one that Node uses for that
 * problem.
 */
export function fileError(file: TextFile, reason: string, code?: string, cause?: unknown): Error {
  const error = new Error(`Cannot read ${nameOfFile(file)}: ${reason}`, cause ? { cause } : undefined);
  return Object.assign(error, code && { code });
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EBADF: 'it is closed, or not open for reading',
};

export function codedError(file: TextFile, code: string): Error {
  return fileError(file, REASONS[code]!, code);
}

export function systemError(file: TextFile, error: unknown): Error {
  const code = codeOf(error);
  if (code === 'ENOENT' && typeof file.origin === 'string' && /^[a-z][a-z\d+.-]+:\/\//i.test(file.origin))
    return fileError(file, 'text is taken as a path, so give a file: address as new URL(…)', code, error);
  return fileError(file, REASONS[code ?? ''] ?? (error as Error).message, code, error);
}
