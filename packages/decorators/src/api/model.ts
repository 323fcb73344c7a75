import { DefinitionError } from '@tt/core';
import { type Class, need, needOptions } from '@tt/core/internal';
import { needAccess, needFlags } from '../describe/attribute.js';
import { needKeys } from '../describe/input-keys.js';
import { claimNotes } from '../notes/class-notes.js';
import { decoratedOf } from '../notes/dialect.js';
import type { Constructor } from '../runtime/model-plan.js';
import type { ModelOptions } from '../typings/options.js';
import { decorateClass } from './activate.js';
import { descriptionOf } from '../describe/model-description.js';

function decorate(options: ModelOptions, args: readonly unknown[]): Constructor {
  const { kind, name, context, target, isStatic } = decoratedOf(args);
  if (kind !== 'class') {
    const owner = target ? `${((isStatic ? target : target.constructor) as Class).name}.` : '';
    throw new DefinitionError(`@model goes on a class, not on ${owner}${String(name)}: use @has there`);
  }
  const Raw = args[0] as Constructor;
  const where = `@model on ${String(name ?? Raw.name)}`;
  // Claiming the notes first keeps a warning about a missing `@model` from following one of the errors below.
  if (!descriptionOf(Raw)) claimNotes(Raw, context as ClassDecoratorContext | undefined);
  needOptions(options, where, ['strict', 'coerce', 'is', 'frozen', 'keys', 'nulls', 'drafts']);
  needFlags(options, ['strict', 'coerce', 'drafts'], where);
  needFlags(options, ['frozen'], where, 'deep');
  needAccess(options.is, where);
  need(
    [undefined, 'keep', 'missing'].includes(options.nulls),
    where,
    "a nulls of 'keep' or 'missing'",
    options.nulls,
  );
  needKeys(options.keys, where);
  if (options.frozen && (options.is === 'rw' || options.is === 'rwp')) {
    throw new DefinitionError(`${where} is both frozen and '${options.is}': remove one of the two`);
  }
  const earlier = descriptionOf(Raw);
  if (earlier && !earlier.prepareArguments) throw new DefinitionError(`${where} is there twice: keep one`);
  return decorateClass(Raw, context as ClassDecoratorContext | undefined, options);
}

/**
 * Makes a class valid by construction: its `@has` fields are filled from the first argument, and checked.
 *
 * @example
 * ;@model
 * class User extends Model<User> {
 *   ;@has(Email) email!: string;
 * }
 * new User({ email: 'ada@example.com' }).email; // => 'ada@example.com'
 * new User({ email: 'ada' }); // ValidationError: User.email: expected Email, got "ada"
 */
export function model<C extends Class>(target: C, context?: ClassDecoratorContext): C;
/**
 * Makes a class valid by construction, with options that its attributes and subclasses take.
 *
 * @example
 * ;@model({ coerce: true, keys: 'snake_case' })
 * class Search extends Model<Search> {
 *   ;@has(PositiveInt) pageSize!: number;
 * }
 * Search.parse({ page_size: '20' }).pageSize; // => 20
 */
export function model(
  options?: ModelOptions,
): <C extends Class>(target: C, context?: ClassDecoratorContext) => C;
export function model(...args: unknown[]): unknown {
  if (typeof args[0] === 'function' || args.length > 1) return decorate({}, args);
  return (...given: unknown[]) => decorate((args[0] === undefined ? {} : args[0]) as ModelOptions, given);
}
