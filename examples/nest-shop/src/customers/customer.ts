import { Email, NonEmptySimpleStr, PositiveInt, Str, StrongPassword } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';
import { Table } from '../table.js';

@model
export class Customer extends Model<Customer> {
  @has(PositiveInt) id!: number;
  @has(NonEmptySimpleStr) name!: string;
  @has(Email) email!: string;
  @has(Str, { hidden: true }) passwordHash!: string;
}

export const customers = new Table<Customer>();

export async function isFree(email: string): Promise<boolean> {
  return !(await customers.exists((customer) => customer.email.toLowerCase() === email.toLowerCase()));
}

@model({ strict: true })
export class SignUp extends Model<SignUp> {
  @has(NonEmptySimpleStr) name!: string;
  @has(Email.whereAsync(isFree, { code: 'taken', message: 'is already registered' })) email!: string;
  @has(StrongPassword, { hidden: true }) password!: string;
  @has(Str, { hidden: true }) again!: string;

  @rule({ uses: ['password', 'again'], path: 'again', message: 'must be the same as the password' })
  passwordsMatch(): boolean {
    return this.password === this.again;
  }
}
