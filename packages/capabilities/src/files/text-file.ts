// The values that stand for a file.
import { type Keyed, tagOf } from '@tt/core/internal';

/** A `file:` URL. It is described by its shape, so that neither Node's types nor the DOM's are needed. */
export interface FileUrl {
  readonly href: string;
  readonly protocol: string;
}

/** A handle from `fs/promises`. */
export interface FileHandle {
  readonly fd: number;
  readonly createReadStream: (...args: never[]) => unknown;
}

export type Origin = string | number | FileUrl | FileHandle | AsyncIterable<Uint8Array | string>;

/** Where lines come from, and how they are read. */
export interface TextFile {
  readonly origin: Origin;
  /** The object that the user gave, which is used to recognise a pipe that has already been read. */
  readonly identity: object;
  readonly encoding?: string;
  readonly separator?: string;
  readonly chomp?: boolean;
  readonly rewind?: boolean;
}

export const LINES: unique symbol = Symbol.for('tt.lines');

export function isFileUrl(value: unknown): value is FileUrl {
  return tagOf(value) === 'URL' && (value as FileUrl).protocol === 'file:';
}

export function isFileHandle(value: unknown): value is FileHandle {
  const { fd, createReadStream } = Object(value) as Partial<FileHandle>;
  return typeof fd === 'number' && typeof createReadStream === 'function';
}

export function fileOf(value: Keyed): TextFile | undefined {
  if (isFileUrl(value) || isFileHandle(value)) return { origin: value, identity: value };
  return (value as { [LINES]?: TextFile })[LINES];
}

/** The descriptor that the caller gave, if any. The caller is responsible for closing it. */
export function descriptorOf({ origin }: TextFile): number | undefined {
  if (typeof origin === 'number') return origin;
  return isFileHandle(origin) ? origin.fd : undefined;
}
