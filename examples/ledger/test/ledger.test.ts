import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { copyWith, create } from '@tt/decorators';
import { Account, Ledger, Savings, withEntry } from '../src/accounts';
import { load, save } from '../src/file';
import { Money } from '../src/money';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ledger-'));
const file = path.join(folder, 'ledger.json');
afterAll(() => fs.rmSync(folder, { recursive: true }));

const day = new Date('2024-02-29T12:00:00Z');
const daily = withEntry(create(Account, { ownerName: 'Zoë', pin: 'pin-4711' }), Money.fromText('-0.05'), day);
const rainy = create(Savings, { ownerName: 'Ada', pin: 'pin-0815', interestRate: 2.5 });
const ledger = create(Ledger, {})
  .withAccount('daily', copyWith(daily, { tags: new Set(['joint']) }))
  .withAccount('rainy', withEntry(rainy, Money.fromText('90071992547409.93'), day));

test('a changed copy leaves the original alone, and obeys the rules', () => {
  expect([daily.tags.size, rainy.entries]).toEqual([0, []]);
  expect(() => withEntry(rainy, Money.fromText('-1.00'), day)).toThrow('cannot be overdrawn');
});

test('a saved ledger is loaded as it was', () => {
  save(file, ledger);
  const loaded = load(file);
  expect(
    [...loaded.accounts].map(([name, each]) => [name, each.constructor, each.pin, each.balance.toText()]),
  ).toEqual([
    ['daily', Account, 'pin-4711', '-0.05'],
    ['rainy', Savings, 'pin-0815', '90071992547409.93'],
  ]);
  expect(loaded).toEqual(ledger);
  expect(JSON.parse(fs.readFileSync(file, 'utf8')).accounts.daily).toEqual({
    owner_name: 'Zoë',
    pin: 'pin-4711',
    tags: ['joint'],
    entries: [{ at: '2024-02-29T12:00:00.000Z', amount: '-0.05' }],
    balance: '-0.05',
    overdrawn: true,
  });
});

/** Saves the ledger, changes the file's text, and loads it. */
function reloaded(change) {
  save(file, ledger);
  fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
  return load(file);
}

test.each(['utf8', 'utf16le'] as const)(
  'a file that was saved again as %s with a byte order mark is read',
  (encoding) => {
    expect(reloaded((text) => Buffer.from(`\uFEFF${text}`, encoding))).toEqual(ledger);
  },
);

test.each<[string, (text: string) => unknown, string]>([
  ['cut short', (text) => text.slice(0, 100), 'it is not whole JSON'],
  ['in another encoding', (text) => Buffer.from(text, 'latin1'), 'it is not UTF-8 text'],
  [
    'with a number for an amount',
    (text) => text.replace('"-0.05"', '-0.05'),
    'daily.entries[0].amount: must be an amount as text',
  ],
  [
    'with a day that does not exist',
    (text) => text.replace('2024-02-29', '2023-02-29'),
    'daily.entries[0].at: must be a date like',
  ],
  ['with a misspelt key', (text) => text.replace('owner_name', 'ownername'), 'did you mean "owner_name"'],
  [
    'that breaks a rule',
    (text) => text.replace('"9007', '"-9007'),
    'rainy: a savings account cannot be overdrawn',
  ],
  ['of another version', (text) => text.replace('"version": 1', '"version": 2'), 'Ledger.version'],
])('a file %s gets an error that says what is wrong, and shows no PIN', (_, damage, cause) => {
  expect(() => reloaded(damage)).toThrow(`${file} is damaged`);
  expect(() => reloaded(damage)).toThrow(cause);
  expect(() => reloaded(damage)).not.toThrow(/pin-\d/);
});
