import type { Infer, TypeLike } from '@tt/core';
import type { InferText } from '@tt/core/internal';
import { makeMemberDecorator } from './decorate.js';
import type { ComputedDecorator } from '../typings/options.js';

/**
 * Makes a getter part of a model's output: of `encode`, JSON and the output schema. Its value is checked on the way
 * out, and its key is ignored in input.
 *
 * @example
 * ;@model
 * class Account extends Model<Account> {
 *   ;@has(Int) balance!: number;
 *   ;@computed(Bool) get overdrawn(): boolean { return this.balance < 0; }
 * }
 * encode(Account, new Account({ balance: -5 })); // => { balance: -5, overdrawn: true }
 */
export function computed<T extends TypeLike | string>(
  isa: T,
): ComputedDecorator<T extends string ? InferText<T> : Infer<T>>;
export function computed(...args: unknown[]): ComputedDecorator<unknown> {
  return makeMemberDecorator('computed', args);
}
