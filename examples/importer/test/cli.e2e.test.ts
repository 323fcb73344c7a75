import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const example = path.join(__dirname, '..');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'importer-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function run(content, ...args) {
  const file = path.join(scratch, 'rows.csv');
  fs.writeFileSync(file, content);
  const options = { encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(example, 'dist/cli.js'), ...args, file],
    options,
  );
  const rows = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { status, rows, messages: stderr.trimEnd().split('\n') };
}

const sample = fs.readFileSync(path.join(example, 'sample.csv'), 'utf8');
const [header] = sample.split('\n');
const ROWS = [
  ['A-100', 'Oat flakes', 12, 3.49, '2024-02-29', true, 'zoe@example.com'],
  ['A-101', 'Hay, pressed', 1500, 0.75, '2024-03-14', false],
  ['B-200', 'Crème fraîche', 3, 1250.5, '2024-12-01', true, 'jörg@müller.example'],
].map(([sku, product, quantity, unitPrice, day, paid, contact]) => {
  return { sku, product, quantity, unitPrice, shipped: `${day}T00:00:00.000Z`, paid, contact };
});

const german = `Lieferungen "Q1";;;;;;
;;;;;;
sku;PRODUCT;quantity;UNIT_PRICE;shipped;paid;contact
A-100;Oat flakes;12;3,49;29.02.2024;yes;zoe@example.com
A-101;Hay, pressed;1.500;0,75;14.03.2024;;
;;;;;;
B-200;Crème fraîche;3;1.250,50;01.12.2024;yes;jörg@müller.example`;

test.each<[string, string | Buffer, string[]]>([
  ['the sample', sample, []],
  ['a byte order mark and Windows line ends', `\ufeff${sample.replaceAll('\n', '\r\n')}`, []],
  ['carriage returns', sample.replaceAll('\n', '\r'), []],
  ['UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le'), []],
  ['Latin-1, once it is named', Buffer.from(sample, 'latin1'), ['--encoding', 'windows-1252']],
  ['a title, blank rows and padded cells', `Shipments, "spring"\n\n${sample.replaceAll('\n', ' \n\n')}`, []],
  ['a German spreadsheet', german, ['--locale', 'de', '--order', 'dmy']],
])('%s gives the same rows', (_, content, args) => {
  expect(run(content, ...args)).toEqual({ status: 0, rows: ROWS, messages: ['3 imported, 0 refused'] });
});

test('each bad row is reported by the line that it starts on and its columns, and the others are imported', () => {
  const rows = [
    'A,"two\r\nlines",0,1,2024-01-01,,',
    '',
    'B,b,1,"1,5",03/04/2024,,',
    'C,,1,1,2024-01-01,,',
    'D,d,1,1,5,2024-01-01,no,d@example.com',
    'E,12" disc,1,1,2024-01-01,,',
    'Total',
  ];
  const result = run(['Title', header, ...rows].join('\r\n'));
  expect([result.status, result.rows.map(({ product }) => product)]).toEqual([1, ['12" disc']]);
  expect(result.messages).toEqual([
    'line 3, column 3 (Quantity): 0 must be greater than 0',
    'line 6, column 4 (Unit price): "1,5" has a comma in place of a decimal point, or give --locale',
    expect.stringMatching(/^line 6, column 5 \(Shipped\): "03\/04\/2024" is ambiguous .* --order dmy/),
    'line 7, column 2 (Product): is required',
    'line 8: has 8 cells, and the header has 7',
    'line 10: has 1 cell, and the header has 7',
    '1 imported, 5 refused',
  ]);
});

test.each<[string | Buffer, string[], string]>([
  [Buffer.from(sample, 'latin1'), [], '--encoding windows-1252'],
  [Buffer.from('PK\x03\x04\0\0'), [], 'the file is not text'],
  ['', [], 'no line names the columns sku'],
  [sample.replace('Quantity', 'Count'), [], 'line 1 has no column for quantity'],
  [sample.replace('Contact', 'sku'), [], 'line 1 has two columns for sku'],
  [sample, ['--zone', 'Mars'], 'an IANA zone'],
])('a file that cannot be read gives no rows, and the cause (%#)', (content, args, cause) => {
  expect(run(content, ...args)).toEqual({ status: 2, rows: [], messages: [expect.stringContaining(cause)] });
});

test('semicolons need a locale only for the numbers that could be read in two ways', () => {
  const { rows, messages } = run(
    `${header.replaceAll(',', ';')}\nA;a;1.000;1;2024-01-01;;\nB;b;1000;3.49;2024-01-01;;`,
  );
  expect(rows).toMatchObject([{ sku: 'B', quantity: 1000, unitPrice: 3.49 }]);
  expect(messages[0]).toBe(
    'line 2, column 3 (Quantity): "1.000" has a point that may mark thousands: give --locale',
  );
});

test('tabs say nothing of the locale, so a point that may mark thousands is refused', () => {
  const { rows, messages } = run(`${header}\nA,a,1.000,1,2024-01-01,,`.replaceAll(',', '\t'));
  expect(rows).toEqual([]);
  expect(messages).toContainEqual(expect.stringContaining('"1.000" has a point that may mark thousands'));
});

test('a quote that is never closed is reported after the rows before it', () => {
  expect(run(`${sample}C,"open,1,1,2024-01-01,,\nD,d,1,1,2024-01-01,,\n`)).toEqual({
    status: 2,
    rows: ROWS,
    messages: [expect.stringContaining('line 5 has a quote that is not closed')],
  });
});

test('a column that is not imported is named', () => {
  expect(run(sample.replace('Contact', 'Notes')).messages[0]).toBe('column 7 (Notes) is not imported');
});

test('lines are counted rightly through a file of many chunks', () => {
  const { rows, messages } = run(
    `${header}\r\n${'A,é,1,1,2024-01-01,,\r\n'.repeat(20_000)}B,b,x,1,2024-01-01,,`,
  );
  expect([rows.length, messages[0]]).toEqual([
    20_000,
    'line 20002, column 3 (Quantity): "x" must be a whole number',
  ]);
});
