// What users do with a model's class.
import type { Class } from '@tt/core';
import { describeValue, needAtMost } from '@tt/core/internal';
import type { ExactArgs } from '../typings/exact-args.js';
import { recordOf } from './model-plan.js';

/**
 * Whether a class is a model: it has `@model` itself, or comes from `partialOf`, `pickOf` or `omitOf`.
 *
 * @example
 * ;@model
 * class User {}
 * isModel(User); // => true
 * isModel(Date); // => false
 */
export function isModel(value: Class): boolean;
/**
 * Whether a value is a class that has `@model` itself, or comes from `partialOf`, `pickOf` or `omitOf`.
 *
 * @example
 * isModel('User'); // => false
 */
export function isModel(value: unknown): value is Class<object>;
export function isModel(value: unknown): boolean {
  const record = typeof value === 'function' && recordOf(value);
  return !!record && !record.isPositional;
}

/**
 * `new`, typed from the class itself: each key is required unless its field is optional or `Defaulted`.
 *
 * @example
 * ;@model
 * class Item {
 *   ;@has(Str) name!: string;
 *   ;@has(Int) stock: Defaulted<number> = 0;
 * }
 * create(Item, { name: 'Tea' }).stock; // => 0
 */
export function create<T extends object>(model: new (...args: never[]) => T, args: NoInfer<ExactArgs<T>>): T {
  needAtMost(2, 'create', arguments);
  if (!isModel(model))
    throw new TypeError(`create needs a class that has @model, got ${describeValue(model)}`);
  // Inside its own body, a class's name may mean the raw class.
  return new (recordOf(model)!.Class)(args) as T;
}
