import { need, needAtMost, needOptions } from '@tt/core/internal';
import { isAsyncIterable } from '../iterables/protocols.js';
import { strictDecoder } from './decoder.js';
import {
  type FileUrl,
  type FileHandle,
  isFileUrl,
  isFileHandle,
  LINES,
  type Origin,
  type TextFile,
} from './text-file.js';

/** How `lines` reads. */
export interface LinesOptions {
  /** A label such as `'windows-1252'`, for a file with no byte-order mark. UTF-8 unless given. */
  readonly encoding?: string;
  /** The text that ends a line. LF or CRLF unless given. */
  readonly separator?: string;
  /** False keeps the separator at the end of each line. */
  readonly chomp?: boolean;
  /** False reads a descriptor or a handle from where it is, and not from its start. */
  readonly rewind?: boolean;
}

/** The lines of a file, or of a stream if `IsStream`, as a source for a capability. */
export interface Lines<IsStream extends boolean = false> {
  /** For the type checker only: it is not there at run time. */
  readonly '~lines': { readonly stream: IsStream };
}

/** The standard name of an encoding. Node's own spellings of UTF-16 are not among the standard labels. */
function encodingNamed(label: unknown): string | undefined {
  if (typeof label !== 'string') return undefined;
  try {
    return strictDecoder(label.replace(/^utf-?16-?(le|be)$/i, 'utf-16$1').replace(/^ucs2$/i, 'ucs-2'))
      .encoding;
  } catch (error) {
    // The runtime has no `TextDecoder`, which is no fault of the label.
    if (error instanceof ReferenceError) throw error;
    return undefined;
  }
}

function isOrigin(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0;
  return isFileUrl(value) || isFileHandle(value) || isAsyncIterable(value);
}

/**
 * A file's lines, as a source for a capability. Nothing is opened until a method is called.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.log', 'ok\nerror: disk full\n');
 * Greppable(Str).parse(lines('app.log')).grep((line) => line !== 'ok'); // => ['error: disk full']
 */
export function lines(file: string | number | FileUrl | FileHandle, options?: LinesOptions): Lines;
/**
 * The lines in a stream of bytes, as a source for an `Async(…)` capability.
 *
 * @example
 * import { Readable } from 'node:stream';
 *
 * await Async(Countable).parse(lines(Readable.from(['one\ntw', 'o\n']))).count(); // => 2
 */
export function lines(stream: AsyncIterable<Uint8Array | string>, options?: LinesOptions): Lines<true>;
export function lines(origin: Origin, options: LinesOptions = {}): unknown {
  needAtMost(2, 'lines', arguments);
  need(isOrigin(origin), 'lines', 'a path, a file: URL, a descriptor, a file handle or a stream', origin);
  needOptions(options, 'lines', ['encoding', 'separator', 'chomp', 'rewind']);
  const { separator, chomp = true, rewind = true } = options;
  const encoding = encodingNamed(options.encoding);
  const isKnown = encoding !== undefined || options.encoding === undefined;
  need(isKnown, 'lines', "a known encoding, such as 'utf-8' or 'windows-1252'", options.encoding);
  const isSeparator = separator === undefined || (typeof separator === 'string' && separator !== '');
  need(isSeparator, 'lines', 'a separator that is text and not empty', separator);
  need(typeof chomp === 'boolean', 'lines', 'true or false for chomp', chomp);
  need(typeof rewind === 'boolean', 'lines', 'true or false for rewind', rewind);
  const identity = typeof origin === 'object' ? origin : {};
  const file: TextFile = { origin, identity, encoding, separator, chomp, rewind };
  return Object.freeze({ [LINES]: Object.freeze(file) });
}
