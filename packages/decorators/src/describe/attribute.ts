// From the arguments of `@has` to an attribute, with every mistake refused.
import { DefinitionError } from '@tt/core';
import {
  ANY,
  type Def,
  isPlainObject,
  isReference,
  lazy,
  need,
  needOptions,
  restate,
  slurped,
  toDef,
  withPreprocess,
} from '@tt/core/internal';
import type { Attribute, Origin } from './model-description.js';
import { recordOf } from '../runtime/model-plan.js';
import type { HasOptions } from '../typings/options.js';
import { withMessages } from './messages.js';
import { resolveType } from './resolve-type.js';
import { withDoes } from './roles.js';

const FLAGS = ['required', 'lazy', 'weakRef', 'frozen'] as const;
const NAMES = ['builder', 'predicate', 'clearer'] as const;
const OPTIONS = [
  'isa',
  'is',
  'does',
  'coerce',
  'default',
  'initArg',
  'trigger',
  'handles',
  'hidden',
  'messages',
  ...FLAGS,
  ...NAMES,
];

export function needAccess(is: unknown, where: string): void {
  const isKnown = is === undefined || ['rw', 'ro', 'rwp', 'lazy', 'bare'].includes(is as string);
  need(isKnown, where, "an is of 'rw', 'ro', 'rwp', 'lazy' or 'bare'", is);
}

/** Each of the options must be a boolean, or else the `word`, if there is one. */
export function needFlags<O>(
  options: O,
  names: readonly (keyof O & string)[],
  where: string,
  word?: string,
): void {
  for (const name of names) {
    const value = options[name];
    const isKnown = value === undefined || typeof value === 'boolean' || value === word;
    need(isKnown, where, `true or false for ${name}${word ? `, or '${word}'` : ''}`, value);
  }
}

/** Drops the options that are `undefined`, so that they do not replace inherited ones. */
export function withoutUndefined<O extends object>(options: O): O {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as O;
}

function readArguments(args: readonly unknown[], where: string): HasOptions & { isa?: unknown } {
  if (args.length === 0) return {};
  const { 0: first, 1: second = {} } = args;
  const isOptions = isPlainObject(first) && !('~standard' in first) && typeof first.check !== 'function';
  if (args.length === 1 && !isOptions) return { isa: first };
  need(
    args.length <= (isOptions ? 1 : 2),
    where,
    'a type and its options, or one object of options',
    args.at(-1),
  );
  needOptions(isOptions ? first : second, where, isOptions ? OPTIONS : OPTIONS.slice(1));
  return isOptions ? first : { ...(second as object), isa: first };
}

/** Whether an option is left out, a function, or a primitive of that sort. */
function isEither(value: unknown, sort: string): boolean {
  return ['undefined', 'function', sort].includes(typeof value);
}

function needSound(options: HasOptions, where: string): void {
  const { coerce, initArg, trigger, builder, required } = options;
  needAccess(options.is, where);
  needFlags(options, FLAGS, where);
  needFlags(options, ['hidden'], where, 'output');
  for (const name of NAMES) {
    const value = options[name];
    need(
      value === undefined || (typeof value === 'string' && value !== ''),
      where,
      `a method's name for ${name}`,
      value,
    );
  }
  need(typeof (initArg ?? '') === 'string', where, 'text or null for initArg', initArg);
  need(isEither(coerce, 'boolean'), where, 'a function, true or false for coerce', coerce);
  need(isEither(trigger, 'string'), where, "a method's name or a function for trigger", trigger);
  const hasDefault = options.default !== undefined;
  const mistake =
    isReference(options.default) && typeof options.default !== 'function'
      ? 'has a default that all instances would share: write default: () => …'
      : hasDefault && builder
        ? 'has both a default and a builder: keep one'
        : required && (hasDefault || builder)
          ? 'is required, so its default would never be used: remove one of the two'
          : options.weakRef && typeof WeakRef === 'undefined'
            ? 'needs WeakRef, which this runtime lacks: remove weakRef'
            : undefined;
  if (mistake) throw new DefinitionError(`${where} ${mistake}`);
}

/** The options beside the type, checked. Most attributes have none. */
function ownOptions(given: HasOptions & { isa?: unknown }, where: string): HasOptions {
  if (Object.keys(given).length === 1 && 'isa' in given) return {};
  const own = withoutUndefined({ ...given, isa: undefined });
  needSound(own, where);
  return own;
}

/** The type that `emitDecoratorMetadata` recorded for a field. */
function designType({ owner, member }: Origin, where: string): unknown {
  const { getMetadata } = Reflect as {
    getMetadata?: (key: string, target: object, member: string) => unknown;
  };
  const type = getMetadata?.('design:type', owner.prototype, member) as { name: string } | undefined;
  if (type && (recordOf(type) || !['Object', 'Array', 'Map', 'Set', 'Promise', 'Symbol'].includes(type.name)))
    return type;
  const reason = type
    ? `its design:type, ${type.name}, says too little`
    : 'there is no design:type, which takes experimentalDecorators, emitDecoratorMetadata and reflect-metadata';
  throw new DefinitionError(`${where} has no type, and ${reason}: give one, as in @has(Str)`);
}

function registryOf({ owner }: Origin): () => object {
  return () => recordOf(owner)?.Class ?? owner;
}

function typeOf(given: unknown, origin: Origin, where: string): Def {
  const { owner } = origin;
  // The class is not a model until its decorator is done.
  if (given === owner) return lazy(() => toDef(owner));
  const def = resolveType(given, where, registryOf(origin));
  if (slurped(def)) throw new DefinitionError(`${where} cannot be Slurpy: use ArrayRef or HashRef alone`);
  return def;
}

/** Whether a redeclaration does away with the default that it would inherit. */
export function dropsDefault({ default: value, builder, required }: HasOptions): boolean {
  return value !== undefined || builder !== undefined || required === true;
}

function merge(inherited: HasOptions, own: HasOptions): HasOptions {
  if (!dropsDefault(own)) return { ...inherited, ...own };
  const eager = own.required && {
    lazy: undefined,
    is: inherited.is === 'lazy' ? ('ro' as const) : inherited.is,
  };
  const required = inherited.required ? undefined : inherited.required;
  return withoutUndefined({
    ...inherited,
    default: undefined,
    builder: undefined,
    required,
    ...eager,
    ...own,
  });
}

/** Whether a secret shows without looking behind `() => X`, which may not exist yet. */
function declaresSecret({ sensitive, sharesValueWith = [], kind: { members = [] } }: Def): boolean {
  return !!sensitive || [...sharesValueWith, ...members].some(declaresSecret);
}

/** Gives the attribute with all that it inherits, and apart from it the options that this declaration names. */
export function describeAttribute(
  origin: Origin,
  isAccessor: boolean,
  inherited: Attribute | undefined,
  where: string,
): [attribute: Attribute, own: HasOptions] {
  const given = readArguments(origin.args, where);
  const { isa } = given;
  const own = ownOptions(given, where);
  if (inherited && inherited.isAccessor !== isAccessor) {
    throw new DefinitionError(
      `${where} must be ${isAccessor ? 'a field' : 'an accessor'}, as it is in the parent`,
    );
  }
  const declared =
    'isa' in given
      ? typeOf(isa, origin, where)
      : (inherited?.isa ?? ('does' in given ? ANY : typeOf(designType(origin, where), origin, where)));
  const options = inherited ? merge(inherited.options, own) : own;
  // What is kept out of JSON and logs must not get into them by way of an issue.
  const shown = options.hidden ? restate(declared, { sensitive: true }) : declared;
  // A parent's secret stays one when a subclass gives the attribute another type.
  const def =
    inherited && 'isa' in given && declaresSecret(inherited.def)
      ? restate(shown, { sharesValueWith: [inherited.def] })
      : shown;
  // A `does` that is there but undefined comes from a circular import, and must not mean "anything".
  const narrowed =
    'does' in given || options.does
      ? (withDoes(
          def === ANY ? undefined : def,
          'does' in given ? given.does : options.does,
          where,
          registryOf(origin),
        ) ?? def)
      : def;
  const { coerce } = options;
  return [
    {
      key: origin.member,
      isa: def,
      def: withMessages(
        typeof coerce === 'function' ? withPreprocess(narrowed, coerce) : narrowed,
        options,
        own,
        where,
      ),
      options,
      isAccessor,
      origins: inherited ? [...inherited.origins, origin] : [origin],
    },
    own,
  ];
}
