import type { Class, Result, Type } from '@tt/core';
import { CLASS_TYPE } from '@tt/core/internal';
import type { Args } from '../typings/args.js';
import { type RecordHolder, type Instance, MODEL, recordOf } from './model-plan.js';
import { uncheckedError } from './wrap-class.js';

type TypeHolder = RecordHolder & { readonly name: string; readonly [CLASS_TYPE]?: Type<never, unknown> };

function typeOf(target: TypeHolder): Type<never, unknown> {
  const record = target[MODEL];
  if (record?.Class === target) return (record.type ??= target[CLASS_TYPE]!);
  if (!recordOf(target)) throw uncheckedError(target);
  return target[CLASS_TYPE]!;
}

/**
 * An optional base for a `@model` class. It types the constructor's argument and adds `parse` and its kin.
 * `WiderInputs` lists what input may hold beyond the fields' own types, such as text for a number.
 *
 * @example
 * ;@model
 * class User extends Model<User> {
 *   ;@has(NonEmptyStr) name!: string;
 * }
 * new User({ name: 'Ada' }).name; // => 'Ada'
 * User.safeParse({ name: '' }).ok; // => false
 */
export class Model<Self = object, WiderInputs = object> {
  /** For the type checker only: it is not there at run time. */
  declare readonly '~inputs': WiderInputs;

  constructor(args?: Args<Self, WiderInputs>);
  constructor(...args: unknown[]) {
    if ((new.target as RecordHolder)[MODEL]?.Class === (new.target as unknown)) return;
    const adopt = recordOf(new.target)?.adopt;
    if (!adopt) throw uncheckedError(new.target);
    adopt(this as unknown as Instance, args);
  }

  /**
   * A subclass's decorator metadata inherits from this. It tells the subclass's member decorators that this
   * constructor refuses unchecked instances.
   */
  static get [Symbol.metadata ?? Symbol.for('Symbol.metadata')](): object {
    return { [MODEL]: true };
  }

  /**
   * Builds an instance from unknown input; throws `ValidationError`.
   *
   * @example
   * ;@model
   * class User extends Model<User> {
   *   ;@has(Str) name!: string;
   * }
   * User.parse(JSON.parse('{"name":"Ada"}')).name; // => 'Ada'
   * User.parse({}); // ValidationError: User.name: required but missing
   */
  static get parse(): <T>(this: Class<T>, input: unknown) => T {
    return typeOf(this).parse;
  }

  /**
   * Builds an instance from unknown input; gives it, or the issues.
   *
   * @example
   * ;@model
   * class User extends Model<User> {
   *   ;@has(Str) name!: string;
   * }
   * const result = User.safeParse({});
   * result.ok ? result.value.name : result.issues.map((issue) => issue.code); // => ['missing']
   */
  static get safeParse(): <T>(this: Class<T>, input: unknown) => Result<T> {
    return typeOf(this).safeParse;
  }

  /** `parse`, with async types and rules. */
  static get parseAsync(): <T>(this: Class<T>, input: unknown) => Promise<T> {
    return typeOf(this).parseAsync;
  }

  /** `safeParse`, with async types and rules. */
  static get safeParseAsync(): <T>(this: Class<T>, input: unknown) => Promise<Result<T>> {
    return typeOf(this).safeParseAsync;
  }

  /** Standard Schema. A client that infers types from it should be given `toType(TheClass)`. */
  static get '~standard'(): Type['~standard'] {
    return recordOf(this) ? typeOf(this)['~standard'] : (undefined as never);
  }
}
