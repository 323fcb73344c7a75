import {
  Bool,
  Email,
  IntRange,
  NonEmptySimpleStr,
  Optional,
  Str,
  StrongPassword,
  TrimmedStr,
} from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';

const Agreed = Bool.where((agreed) => agreed, { message: 'must be accepted' });

/** A form holds only text, so each attribute coerces from it without being told to. */
@model
export class SignUp extends Model<SignUp> {
  @has(TrimmedStr.and(NonEmptySimpleStr)) name!: string;
  @has(Email) email!: string;
  @has(Optional(IntRange(13, 130))) age?: number;
  @has(StrongPassword, { hidden: true }) password!: string;
  @has(Str.sensitive(), { hidden: true }) again!: string;
  // A box that is not ticked is not sent at all.
  @has(Agreed) terms = false;

  @rule({ uses: ['password', 'again'], path: 'again', message: 'must be the same as the password' })
  passwordsMatch(): boolean {
    return this.password === this.again;
  }
}
