// Reads a file's lines synchronously, a chunk at a time.
import { codedError, codeOf, systemError } from './errors.js';
import { CHUNK_BYTES, type FileSystem, fileSystemFor, RETRY_MILLISECONDS, startOf } from './file-system.js';
import { lineParser } from './line-parser.js';
import { descriptorOf, type TextFile } from './text-file.js';

function readChunk(fs: FileSystem, descriptor: number, buffer: Uint8Array, position: number | null): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, buffer, 0, buffer.length, position);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function readLines(file: TextFile, visit: (line: string) => unknown): void {
  const fs = fileSystemFor(file);
  // Only the system's errors are reworded: those of a callback pass through as they are.
  const system = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      throw systemError(file, error);
    }
  };
  const given = descriptorOf(file);
  if (given === -1) throw codedError(file, 'EBADF');
  const path = file.origin as string;
  // The path is looked at first, because opening a named pipe for a second time would wait for ever.
  let position: number | null = startOf(
    file,
    system(() => (given === undefined ? fs.statSync(path) : fs.fstatSync(given))),
  );
  const descriptor = given ?? system(() => fs.openSync(path, 'r'));
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    const parse = lineParser(file);
    let size: number;
    do {
      size = system(() => readChunk(fs, descriptor, buffer, position));
      if (position !== null) position += size;
      for (const lines of parse(size > 0 ? buffer.subarray(0, size) : undefined))
        for (let index = 0; index < lines.length; index++) visit(lines[index]!);
    } while (size > 0);
  } finally {
    if (given === undefined) fs.closeSync(descriptor);
  }
}
