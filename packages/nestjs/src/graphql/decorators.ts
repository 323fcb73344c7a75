import {
  ArgsType,
  InputType,
  type InputTypeOptions,
  ObjectType,
  type ObjectTypeOptions,
} from '@nestjs/graphql';
import { LazyMetadataStorage } from '@nestjs/graphql/dist/schema-builder/storages/lazy-metadata.storage.js';
import { type Class, DefinitionError } from '@tt/core';
import { need, needAtMost } from '@tt/core/internal';
import { COMPILED, descriptionOf, ownDescriptionOf, watchModels } from '@tt/decorators/internal';
import { recordFields } from './record-fields.js';
import { recorded, type Role, roles } from './roles.js';
import { wrapFactories } from './stand-ins.js';

/** A class decorator of either dialect. */
type Decorator = (target: Class, context?: ClassDecoratorContext) => void;

function register(Class: Class, role: Role, decorate: ClassDecorator): void {
  const description = ownDescriptionOf(Class)!;
  if (description.prepareArguments) {
    throw new DefinitionError(
      `@${role} on ${Class.name} needs a class that is built from its attributes: use @model, not @signatureFor`,
    );
  }
  const known = roles.get(Class) ?? new Set();
  if (known.has(role)) throw new DefinitionError(`@${role} on ${Class.name} is there twice: keep one`);
  roles.set(Class, known.add(role));
  if (role !== 'ModelObject') wrapFactories();
  decorate(Class);

  // This static is the hook of Nest's compiler plugin. Nest calls it as it builds a schema, when all the classes are
  // defined and it has loaded each `@Field` and `registerEnumType`.
  const value = (): object => {
    if (!recorded.has(Class)) recordFields(description);
    recorded.add(Class);
    return {};
  };
  Object.defineProperty(Class, '_GRAPHQL_METADATA_FACTORY', { value, writable: true, configurable: true });
}

type Waiting = WeakMap<object, ((Class: Class) => void)[]>;

let waitingByRaw: Waiting | undefined;

/** For each raw class, what is to be done once `@model` has made its wrapper class. */
function waiting(): Waiting {
  if (waitingByRaw) return waitingByRaw;
  const table: Waiting = (waitingByRaw = new WeakMap());
  watchModels((Class) => table.get(Object.getPrototypeOf(Class))?.forEach((act) => act(Class as Class)));
  return table;
}

/** Nest knows a type by its class, so below `@model` the decorator waits for the class that users see. */
function makeDecorator(role: Role, args: readonly unknown[], decorate: ClassDecorator): Decorator {
  const [first] = args;
  if (typeof first === 'function') throw new DefinitionError(`@${role} needs brackets: write @${role}()`);
  needAtMost(role === 'ModelArgs' ? 0 : typeof first === 'string' ? 2 : 1, `@${role}`, args);
  return (target) => {
    need(typeof target === 'function', `@${role}`, 'a class to decorate', target);
    if (ownDescriptionOf(target)) return register(target, role, decorate);
    if (COMPILED in target)
      throw new DefinitionError(
        `@${role} cannot read the attributes of ${target.name}, which tt compile wrote: leave it out of tt compile`,
      );
    waiting().set(target, [...(waiting().get(target) ?? []), (Class) => register(Class, role, decorate)]);
    LazyMetadataStorage.store(() => {
      if (!descriptionOf(target))
        throw new DefinitionError(`${target.name} has @${role}, but nothing checks it: put @model on it`);
    });
  };
}

/**
 * Makes a model a GraphQL input type, with a field for each attribute. It takes the arguments of `@InputType`.
 *
 * @example
 * // In the schema: input NewReview { stars: Int! }
 * ;@ModelInput()@model
 * class NewReview extends Model<NewReview> {
 *   ;@has(IntRange(1, 5)) stars!: number;
 * }
 */
export function ModelInput(options?: InputTypeOptions): Decorator;
/**
 * Makes a model a GraphQL input type of this name, with a field for each attribute.
 *
 * @example
 * // In the schema: input ReviewInput { stars: Int! }
 * ;@ModelInput('ReviewInput')@model
 * class NewReview extends Model<NewReview> {
 *   ;@has(IntRange(1, 5)) stars!: number;
 * }
 */
export function ModelInput(name: string, options?: InputTypeOptions): Decorator;
export function ModelInput(...args: unknown[]): Decorator {
  return makeDecorator('ModelInput', args, Reflect.apply(InputType, undefined, args));
}

/**
 * Makes a model the arguments of a resolver that takes it as `@Args()`, with an argument for each attribute.
 *
 * @example
 * // In the schema, a resolver that takes it has the argument (limit: Int!).
 * ;@ModelArgs()@model
 * class Page extends Model<Page> {
 *   ;@has(IntRange(1, 100)) limit!: number;
 * }
 */
export function ModelArgs(): Decorator;
export function ModelArgs(...args: unknown[]): Decorator {
  return makeDecorator('ModelArgs', args, Reflect.apply(ArgsType, undefined, args));
}

/**
 * Makes a model a GraphQL object type, with a field for each attribute that is not hidden and for each computed value.
 * It takes the arguments of `@ObjectType`.
 *
 * @example
 * // In the schema: type Review { stars: Int! }
 * ;@ModelObject()@model
 * class Review extends Model<Review> {
 *   ;@has(IntRange(1, 5)) stars!: number;
 * }
 */
export function ModelObject(options?: ObjectTypeOptions): Decorator;
/**
 * Makes a model a GraphQL object type of this name.
 *
 * @example
 * // In the schema: type Review { stars: Int! }
 * ;@ModelObject('Review')@model
 * class ReviewRow extends Model<ReviewRow> {
 *   ;@has(IntRange(1, 5)) stars!: number;
 * }
 */
export function ModelObject(name: string, options?: ObjectTypeOptions): Decorator;
export function ModelObject(...args: unknown[]): Decorator {
  return makeDecorator('ModelObject', args, Reflect.apply(ObjectType, undefined, args));
}
