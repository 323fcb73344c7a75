import { Codec, StrMatch } from '@tt/core';

/** An exact amount, in cents. */
export class Money {
  constructor(readonly cents: bigint) {}

  static fromText(text: string): Money {
    return new Money(BigInt(text.replace('.', '')));
  }

  plus(other: Money): Money {
    return new Money(this.cents + other.cents);
  }

  isNegative(): boolean {
    return this.cents < 0n;
  }

  toText(): string {
    const digits = `${this.isNegative() ? -this.cents : this.cents}`.padStart(3, '0');
    return `${this.isNegative() ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
  }
}

const AmountText = StrMatch(/^-?\d{1,18}\.\d\d$/).withMessage('must be an amount as text, such as "12.50"');

/** `Money`, which is text in a file and on the command line. */
export const Amount = Codec(Money, AmountText, { decode: Money.fromText, encode: (money) => money.toText() });
