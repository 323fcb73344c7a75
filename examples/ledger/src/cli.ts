import fs from 'node:fs';
import { encode, Num, ValidationError } from '@tt/core';
import { copyWith, create } from '@tt/decorators';
import { Account, Ledger, Savings, withEntry } from './accounts.js';
import { LedgerError, load, save } from './file.js';
import { Amount } from './money.js';

const USAGE = `Usage: ledger FILE show
       ledger FILE open ACCOUNT OWNER PIN [INTEREST_RATE]
       ledger FILE add ACCOUNT AMOUNT
       ledger FILE tag ACCOUNT TAG`;

/** How many arguments each command takes. */
const COUNTS = new Map(Object.entries({ show: [0], open: [3, 4], add: [2], tag: [2] }));

function opened(ownerName: string, pin: string, rate: string | undefined): Account {
  if (rate === undefined) return create(Account, { ownerName, pin });
  return create(Savings, { ownerName, pin, interestRate: Num.parse(rate) });
}

/** The account as a command leaves it. */
function changed(ledger: Ledger, command: string, name: string, [first, ...rest]: string[]): Account {
  const account = ledger.accounts.get(name);
  if (command === 'open') {
    if (account) throw new LedgerError(`There is an account named ${name} already`);
    return opened(first!, rest[0]!, rest[1]);
  }
  if (!account) throw new LedgerError(`There is no account named ${name}`);
  if (command === 'add') return withEntry(account, Amount.parse(first), new Date());
  return copyWith(account, { tags: new Set(account.tags).add(first!) });
}

function run([file = '', command = '', ...args]: string[]): void {
  if (!COUNTS.get(command)?.includes(args.length)) throw new LedgerError(USAGE);
  const exists = fs.existsSync(file);
  if (!exists && command !== 'open') throw new LedgerError(`There is no file named ${file}`);
  const ledger = exists ? load(file) : create(Ledger, {});
  if (command === 'show') return console.log(JSON.stringify(encode(Ledger, ledger), undefined, 2));
  const [name = '', ...rest] = args;
  save(file, ledger.withAccount(name, changed(ledger, command, name, rest)));
}

try {
  run(process.argv.slice(2));
} catch (error) {
  const isAboutFile = error instanceof Error && 'syscall' in error;
  if (!(error instanceof LedgerError || error instanceof ValidationError || isAboutFile)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
