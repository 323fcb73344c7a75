import { Greppable } from '@tt/capabilities';
import { ArrayRef, Dict, Enum, Int, IntRange, NonEmptyStr, Optional, Str } from '@tt/core';
import { has, model, Model, role, type RoleBase, rule, signature, signatureFor } from '@tt/decorators';

export { configure, DefinitionError, ValidationError } from '@tt/core';
export { assign, clear, does, isSet, revalidate, toPlain, write } from '@tt/decorators';

export const Size = Enum(['small', 'large']);
export const Even = Int.where((n) => n % 2 === 0);
export const Point = Dict({ x: Int, y: Int });
export const Numbers = Greppable(Int);

@model({ strict: true })
export class Guest extends Model<Guest> {
  @has(NonEmptyStr) name!: string;
  @has(Optional(Str), { hidden: true }) token?: string;
}

@model
export class Booking extends Model<Booking> {
  @has(Int, { is: 'ro', initArg: 'booking_id' }) readonly id!: number;
  @has(Int, { coerce: true }) from!: number;
  @has(Int) to!: number;
  @has(IntRange(1, 4), { default: 1 }) accessor beds!: number;
  @has(Size, { is: 'rwp', default: 'small' }) size!: string;
  @has(Optional(Str), { trigger: (self: Booking, note) => self.history.push(`${note}`) }) note?: string;
  @has(Str, { is: 'lazy', default: (self: Booking) => `${self.guest.name}, ${self.from}` }) label!: string;
  @has(ArrayRef(Str), { is: 'bare', default: () => [] }) history!: string[];
  @has(Guest) guest!: Guest;

  @rule({ uses: ['from', 'to'], path: 'to', message: 'must be after from' })
  isOrdered(): boolean {
    return this.from < this.to;
  }

  @signatureFor({ positional: [{ isa: Int, name: 'rate' }, { isa: Int, default: 0 }], returns: Int })
  price(rate: number, discount?: number): number {
    return (this.to - this.from) * rate - discount!;
  }
}

@model({ frozen: true })
export class Code extends Model<Code> {
  @has(Str.whereAsync(async (text) => text !== 'taken')) text!: string;
}

export const Named = role('Named', (Base: RoleBase) => {
  class WithName extends Base {
    @has(Str) name!: string;
  }
  return WithName;
});

export const repeat = signature([Str, Int], (text, times) => text.repeat(times));
