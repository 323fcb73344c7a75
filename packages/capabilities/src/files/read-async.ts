// Reads the lines of a file or a stream without blocking, a chunk at a time.
import type { Stats } from 'node:fs';
import { describeValue } from '@tt/core/internal';
import { consume, consumeStream } from '../iterables/one-shot.js';
import { isAsyncIterable, isStream } from '../iterables/protocols.js';
import { codedError, codeOf, fileError, systemError } from './errors.js';
import { CHUNK_BYTES, fileSystemFor, RETRY_MILLISECONDS, startOf } from './file-system.js';
import { lineParser } from './line-parser.js';
import { descriptorOf, type TextFile } from './text-file.js';

type Done<T> = (error: unknown, result: T) => void;

async function* fileChunks(file: TextFile): AsyncGenerator<Uint8Array> {
  const fs = fileSystemFor(file);
  const system = <T>(call: (done: Done<T>) => void): Promise<T> =>
    new Promise<T>((resolve, reject) =>
      call((error, result) => (error ? reject(error) : resolve(result))),
    ).catch((error: unknown) => Promise.reject(systemError(file, error)));

  const given = descriptorOf(file);
  if (given === -1) throw codedError(file, 'EBADF');
  const path = file.origin as string;
  const stats = await system<Stats>((done) =>
    given === undefined ? fs.stat(path, done) : fs.fstat(given, done),
  );
  let position: number | null = startOf(file, stats);
  const descriptor = given ?? (await system<number>((done) => fs.open(path, 'r', done)));
  const buffer = new Uint8Array(CHUNK_BYTES);
  const readChunk = (done: Done<number>): void =>
    fs.read(descriptor, buffer, 0, buffer.length, position, (error, size) => {
      if (error && codeOf(error) === 'EAGAIN') setTimeout(readChunk, RETRY_MILLISECONDS, done);
      else if (error && codeOf(error) === 'EOF') done(null, 0);
      else done(error, size);
    });
  try {
    for (let size: number; (size = await system(readChunk)) > 0;) {
      if (position !== null) position += size;
      yield buffer.subarray(0, size);
    }
  } finally {
    if (given === undefined) await system<void>((done) => fs.close(descriptor, (error) => done(error)));
  }
}

function chunksOf(file: TextFile): AsyncIterable<unknown> {
  const { origin } = file;
  if (!isAsyncIterable(origin)) return fileChunks(file);
  if (isStream(origin)) consumeStream(origin);
  else if ('next' in origin) consume(origin, 'The iterator');
  return origin;
}

export async function readLinesAsync(
  file: TextFile,
  visit: (lines: string[]) => Promise<void>,
): Promise<void> {
  const parse = lineParser(file);
  for await (const chunk of chunksOf(file)) {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw fileError(file, `it gave ${describeValue(chunk, true)}, which is neither bytes nor text`);
    const piece =
      typeof chunk === 'string' ? chunk : new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    for (const lines of parse(piece)) await visit(lines);
  }
  for (const lines of parse(undefined)) await visit(lines);
}
