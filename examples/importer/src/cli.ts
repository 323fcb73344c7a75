import { once } from 'node:events';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { attributesOf } from '@tt/decorators';
import { readHeader } from './header.js';
import { readRows } from './rows.js';
import { type Notation, shipmentModel } from './shipment.js';
import { linesOf } from './text.js';

const USAGE = `Usage: importer [options] <file>

Prints each valid row of a CSV file of shipments as a line of JSON, and reports the others.

  --locale <tag>     how numbers are written, such as de or en
  --order <order>    dmy or mdy, for dates that end with the year
  --zone <name>      the time zone of dates and times that give none, such as Europe/Berlin
  --encoding <name>  such as windows-1252; otherwise UTF-8, or UTF-16 with a byte order mark

The exit code is 0 if every row is valid, 1 if any is not, and 2 if the file could not be read.`;

async function run(): Promise<number> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    options: { locale: text, order: text, zone: text, encoding: text, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  const { help, encoding, ...notation } = values;
  if (help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length !== 1) throw new Error(`give one file\n\n${USAGE}`);

  const lines = linesOf(fs.createReadStream(positionals[0]!), encoding);
  const header = await readHeader(lines, attributesOf(shipmentModel({})));
  // Spreadsheets use semicolons where the comma is the decimal mark, and tabs in any locale.
  const Shipment = shipmentModel({ ...(notation as Notation), pointsMayGroup: header.delimiter !== ',' });
  for (const [index, { title, attribute }] of header.columns.entries())
    if (!attribute) console.error(`column ${index + 1} (${title || 'no title'}) is not imported`);

  let [valid, bad] = [0, 0];
  for await (const row of readRows(lines, header, Shipment)) {
    if ('problems' in row) {
      bad++;
      console.error(row.problems.join('\n'));
    } else {
      valid++;
      if (!process.stdout.write(`${JSON.stringify(row.value)}\n`)) await once(process.stdout, 'drain');
    }
  }
  console.error(`${valid} imported, ${bad} refused`);
  return bad > 0 ? 1 : 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

run().then(
  (code) => (process.exitCode = code),
  (error: Error) => {
    console.error(`importer: ${error.message}`);
    process.exitCode = 2;
  },
);
