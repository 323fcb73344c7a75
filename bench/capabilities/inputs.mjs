// Writes the files that are read, and says what each method must give for them.
import fs from 'node:fs';

const BLOCK_LINES = 10_000;
const WORDS = ['request', 'served', 'from', 'cache', 'user', 'timeout', 'retry', 'queue', 'in', 'upstream'];

/** Log lines of 40 to 130 characters. One in 1,000 is an error, and one in 50 is not ASCII. */
function logLine(index) {
  const words = Array.from({ length: 3 + ((index * 7) % 11) }, (_, at) => WORDS[(index * 3 + at * at) % 10]);
  const level = index % 1000 === 499 ? 'ERROR' : 'INFO';
  return `${new Date(1.7e12 + index * 137).toISOString()} ${level} ${words.join(' ')}${index % 50 ? '' : ' Zoë €'}`;
}

function writeRepeated(path, block, bytes) {
  const times = Math.ceil(bytes / block.length);
  const descriptor = fs.openSync(path, 'w');
  try {
    for (let written = 0; written < times; written++) fs.writeFileSync(descriptor, block);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  return times;
}

export function writeLog(path, bytes) {
  const lines = Array.from({ length: BLOCK_LINES }, (_, index) => logLine(index));
  const times = writeRepeated(path, Buffer.from(`${lines.join('\n')}\n`), bytes);
  const errors = lines.filter((line) => line.includes('ERROR'));
  return {
    each: lines.join('').length * times,
    count: lines.length * times,
    grep: `${errors.length * times} lines of ${errors.join('').length * times}`,
  };
}

export function writeOneLine(path, bytes) {
  const block = Buffer.alloc(1e6, 'one long line ');
  return { each: block.length * writeRepeated(path, block, bytes) };
}
