// Turns a stream of bytes into whole lines of text.
import { FileError } from './file-error.js';

/** A longer line is not a row, and holding it could exhaust the memory. */
export const MOST_CHARACTERS = 1_000_000;

function encodingOf([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** The text, in pieces. Without `encoding`, it is UTF-8 unless it starts with a UTF-16 byte order mark. */
async function* decode(
  bytes: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const chunk of bytes) {
      decoder ??= new TextDecoder(encoding ?? encodingOf(chunk), { fatal: true });
      yield decoder.decode(chunk, { stream: true });
    }
    yield decoder?.decode() ?? '';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    throw new FileError(
      `the file is not ${decoder!.encoding}: say what it is, as in --encoding windows-1252`,
    );
  }
}

/** The lines, without their ends, which may be those of any system. */
export async function* linesOf(bytes: AsyncIterable<Uint8Array>, encoding?: string): AsyncGenerator<string> {
  let unfinished = '';
  for await (const text of decode(bytes, encoding)) {
    if (text.includes('\0'))
      throw new FileError('the file is not text, or is UTF-16: save it as CSV in UTF-8');
    // A carriage return at the very end may be followed by a line feed in the next piece.
    const lines = (unfinished + text).split(/\r\n|\n|\r(?!$)/);
    unfinished = lines.pop()!;
    if (unfinished.length > MOST_CHARACTERS) throw new FileError('a line has more than a million characters');
    yield* lines;
  }
  if (unfinished !== '') yield unfinished.replace(/\r$/, '');
}
