import {
  ArrayRef,
  Bool,
  Email,
  FileRef,
  IntRange,
  LocalDateTime,
  NonEmptySimpleStr,
  Optional,
  Str,
  StrongPassword,
  TrimmedStr,
} from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';

const Agreed = Bool.where((agreed) => agreed, { message: 'must be accepted' });
const Name = TrimmedStr.and(NonEmptySimpleStr);

@model
class Guest extends Model<Guest> {
  @has(Name) name!: string;
  @has(IntRange(0, 130)) age!: number;
}

/** A form holds only text, so each attribute coerces from it without being told to. */
@model
export class SignUp extends Model<SignUp> {
  @has(Name) name!: string;
  @has(Email) email!: string;
  @has(Optional(IntRange(13, 130))) age?: number;
  @has(StrongPassword, { hidden: true }) password!: string;
  @has(Str.sensitive(), { hidden: true }) again!: string;
  @has(Optional(LocalDateTime)) arrival?: string;
  @has(Optional(FileRef({ types: ['image/*'], maxBytes: 1_000_000 }))) photo?: File;
  // The inputs are named `guests[0][name]` and so on.
  @has(ArrayRef(Guest)) guests: Guest[] = [];
  // A hidden input sends 0 before this box, so that it can be unticked.
  @has(Bool) news = true;
  // A box that is not ticked is not sent at all.
  @has(Agreed) terms = false;

  @rule({ uses: ['password', 'again'], path: 'again', message: 'must be the same as the password' })
  passwordsMatch(): boolean {
    return this.password === this.again;
  }
}
