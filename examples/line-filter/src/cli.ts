import { parseArgs } from 'node:util';
import { lines } from '@tt/capabilities';
import { LineFilter } from './line-filter.js';

const USAGE = `Usage: line-filter [options] <pattern> [file]

Prints the lines that match a regular expression. With no file, or -, it reads standard input.

  -i, --ignore-case      match upper and lower case alike
      --encoding <name>  for a file that is not UTF-8 and has no byte-order mark, such as windows-1252
  -h, --help             print this text

Exits with 0 if a line matched, 1 if none did, and 2 after an error.`;

function run(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'ignore-case': { type: 'boolean', short: 'i' },
      encoding: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const [pattern, file = '-', ...surplus] = positionals;
  if (pattern === undefined || surplus.length > 0)
    throw new Error(`give a pattern and at most one file\n\n${USAGE}`);

  const filter = new LineFilter({ pattern: new RegExp(pattern, values['ignore-case'] ? 'i' : '') });
  // Standard input may be a file that another command has read a part of.
  const source = lines(file === '-' ? 0 : file, { encoding: values.encoding, rewind: file !== '-' });
  const found = filter.matching(source);
  for (let at = 0; at < found.length; at += 1000)
    process.stdout.write(`${found.slice(at, at + 1000).join('\n')}\n`);
  return found.length > 0 ? 0 : 1;
}

function fail(error: unknown): void {
  console.error(`line-filter: ${(error as Error).message.replace('the encoding option', '--encoding')}`);
  process.exitCode = 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));

try {
  process.exitCode = run();
} catch (error) {
  fail(error);
}
