import fs from 'node:fs';
import { decode, encode, ValidationError } from '@tt/core';
import { Ledger } from './accounts.js';

/** A problem that the user can mend, as opposed to a bug. */
export class LedgerError extends Error {}

function readText(file: string): string {
  const bytes = fs.readFileSync(file);
  // Windows tools save JSON with a byte order mark, which the decoder drops, and some of them as UTF-16.
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new LedgerError(`${file} is damaged: it is not ${encoding.toUpperCase()} text`);
  }
}

export function load(file: string): Ledger {
  try {
    return decode(Ledger, JSON.parse(readText(file)));
  } catch (error) {
    // The parser's own message may quote the file, and with it a PIN.
    if (error instanceof SyntaxError) {
      const where = /at position \d+/.exec(error.message)?.[0];
      throw new LedgerError(`${file} is damaged: it is not whole JSON${where ? ` (${where})` : ''}`);
    }
    throw error instanceof ValidationError ? new LedgerError(`${file} is damaged:\n${error.message}`) : error;
  }
}

/** Replaces the file in one step, so that a failure leaves it as it was. */
export function save(file: string, ledger: Ledger): void {
  const text = JSON.stringify(encode(Ledger, ledger, { hidden: true }), undefined, 2);
  fs.writeFileSync(`${file}.new`, `${text}\n`, { mode: 0o600 });
  fs.renameSync(`${file}.new`, file);
}
