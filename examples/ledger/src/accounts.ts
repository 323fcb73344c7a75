import {
  ArrayRef,
  Bool,
  DateRef,
  Literal,
  MapRef,
  NonEmptyStr,
  NumRange,
  Password,
  SetRef,
  Union,
} from '@tt/core';
import { computed, copyWith, type Defaulted, has, model, Model, rule } from '@tt/decorators';
import { Amount, Money } from './money.js';

@model({ frozen: 'deep', strict: true })
export class Entry extends Model<Entry> {
  @has(DateRef) readonly at!: Date;
  @has(Amount) readonly amount!: Money;
}

@model({ frozen: 'deep', strict: true, keys: 'snake_case' })
export class Account extends Model<Account> {
  @has(NonEmptyStr) readonly ownerName!: string;
  @has(Password, { hidden: true }) readonly pin!: string;
  @has(SetRef(NonEmptyStr)) readonly tags: Defaulted<ReadonlySet<string>> = new Set();
  @has(ArrayRef(Entry)) readonly entries: Defaulted<readonly Entry[]> = [];

  @computed(Amount) get balance(): Defaulted<Money> {
    return this.entries.reduce((sum, { amount }) => sum.plus(amount), new Money(0n));
  }

  @computed(Bool) get overdrawn(): Defaulted<boolean> {
    return this.balance.isNegative();
  }
}

@model
export class Savings extends Account {
  @has(NumRange(0, 100)) readonly interestRate!: number;

  @rule({ uses: ['entries'], message: 'a savings account cannot be overdrawn' })
  isInCredit(): boolean {
    return !this.overdrawn;
  }
}

@model({ frozen: 'deep', strict: true })
export class Ledger extends Model<Ledger> {
  @has(Literal(1)) readonly version: Defaulted<1> = 1;
  /** By name. The union tells `encode` to keep what a savings account adds. */
  @has(MapRef(NonEmptyStr, Union(Account, Savings)))
  readonly accounts: Defaulted<ReadonlyMap<string, Account>> = new Map();

  withAccount(name: string, account: Account): Ledger {
    return copyWith<Ledger>(this, { accounts: new Map(this.accounts).set(name, account) });
  }
}

/** A copy of an account, of the same class, with one more entry. */
export function withEntry(account: Account, amount: Money, at: Date): Account {
  return copyWith(account, { entries: [...account.entries, new Entry({ at, amount })] });
}
