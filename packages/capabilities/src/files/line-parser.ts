import { Decoder } from './decoder.js';
import { fileError } from './errors.js';
import { Splitter } from './splitter.js';
import type { TextFile } from './text-file.js';

/**
 * Takes a file's chunks in order, and then `undefined`. At invalid input it yields the lines before it, and then
 * throws.
 */
export type LineParser = (chunk: Uint8Array | string | undefined) => Iterable<string[]>;

export function lineParser(file: TextFile): LineParser {
  const decoder = new Decoder(file.encoding, file.separator?.includes('\0') ?? false);
  const splitter = new Splitter(file.separator, file.chomp ?? true);
  let started = false;

  const textOf = (chunk: Uint8Array | string | undefined): string => {
    const isFirst = !started;
    started ||= !!chunk?.length;
    if (typeof chunk === 'object') return decoder.decode(chunk, false);
    if (chunk === '') return '';
    // The bytes that the decoder still holds come before the text.
    const before = decoder.decode(new Uint8Array(0), true);
    if (chunk === undefined || decoder.problem) return before;
    return before + (isFirst ? chunk.replace(/^\uFEFF/, '') : chunk);
  };
  const split = (text: string): string[] => {
    try {
      return splitter.split(text);
    } catch (error) {
      const reason = `line ${splitter.count + 1} is longer than a string can be: is the separator option right?`;
      throw fileError(file, reason, 'ERR_STRING_TOO_LONG', error);
    }
  };

  return function* (chunk) {
    yield split(textOf(chunk));
    if (decoder.problem)
      throw fileError(
        file,
        `line ${splitter.count + 1} ${decoder.problem}`,
        'ERR_ENCODING_INVALID_ENCODED_DATA',
      );
    if (chunk === undefined) yield splitter.finish();
  };
}
