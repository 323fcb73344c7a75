import { type Def, define, type JsonSchema, type Linker, type SchemaWriter } from '../engine/def.js';
import { isOptional, resolved } from '../engine/flags.js';
import { LOOSE } from '../engine/modes.js';
import { nameOf } from '../engine/names.js';
import { listReading } from '../engine/nesting.js';
import { ANY } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import { parseItems, reportNotList } from '../runtime/items.js';
import { copyItems, isList } from '../runtime/lists.js';
import { type Keyed, setOwn } from '../runtime/objects.js';
import { type Checker, FAIL, type Parser, report } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { ARRAY, arrayShapeOf, type Limits, limitsOf, NOT_A_LIST, reportLength } from './array.js';
import { isPlainSlurpy, needSlurpable, slurped } from './slurpy.js';

type Side<T, IsOut> = IsOut extends true ? Infer<T> : Input<T>;
type RestOf<T> = [Extract<T, readonly unknown[]>] extends [never]
  ? unknown[]
  : Extract<T, readonly unknown[]>;

/** The static tuple for a list of types. */
export type TupleOf<T, IsOut = true> = T extends readonly [infer First, ...infer Rest]
  ? First extends { readonly '~slurpy': true }
    ? [...RestOf<Side<First, IsOut>>]
    : First extends { readonly '~optional': true }
      ? [Side<First, IsOut>?, ...TupleOf<Rest, IsOut>]
      : [Side<First, IsOut>, ...TupleOf<Rest, IsOut>]
  : T extends readonly []
    ? []
    : Side<T[number & keyof T], IsOut>[];

/** Makes an object of alternating keys and values, unless a key is unpaired, repeated, or neither text nor a number. */
export function pairUp(items: readonly unknown[]): Keyed | undefined {
  const object: Keyed = {};
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index];
    const isKey = (typeof key === 'string' || typeof key === 'number') && !Object.hasOwn(object, key);
    if (!isKey || index + 1 === items.length) return undefined;
    setOwn(object, `${key}`, items[index + 1]);
  }
  return object;
}

export function pairsChecker(check: Checker): Checker {
  return (items, run) => {
    const object = pairUp(items as unknown[]);
    return object !== undefined && check(object, run);
  };
}

export function pairsParser(parse: Parser, fault: Fault): Parser {
  return (items, at) => {
    const object = pairUp(items as unknown[]);
    if (!object) return report(at, fault, items);
    const result = parse(object, at);
    return result === object ? items : result === FAIL ? FAIL : Object.entries(result as Keyed).flat();
  };
}

export function tupleChecker(checks: readonly Checker[], min: number, rest: Checker | undefined): Checker {
  return (value, run) => {
    if (!isList(value) || value.length < min || (!rest && value.length > checks.length)) return false;
    const count = Math.min(checks.length, value.length);
    for (let index = 0; index < count; index++) if (!checks[index]!(value[index], run)) return false;
    return !rest || rest(copyItems(value, checks.length, value.length), run);
  };
}

export function tupleParser(
  parsers: readonly Parser[],
  limits: Limits,
  rest: Parser | undefined,
  fault: Fault,
): Parser {
  return (value, at) => {
    if (!isList(value)) return reportNotList(value, at, fault);
    const isWrongLength = reportLength(value, limits, at);
    const count = Math.min(parsers.length, value.length);
    const head = parseItems(value, count, parsers, at);
    const given = copyItems(value, count, rest ? value.length : 0);
    const tail =
      rest && !isWrongLength ? rest(given, { ...at, offset: parsers.length, indexes: undefined }) : given;
    if (isWrongLength || head === FAIL || tail === FAIL) return FAIL;
    return head === value && tail === given ? value : copyItems(head as unknown[], 0, count).concat(tail);
  };
}

/** Whether a slurpy type takes the remaining items as alternating keys and values, and not as a list. */
export function takesPairs(rest: Def): boolean {
  return resolved(rest).kind.container === 'object';
}

/** Parses the list of the items that a `Slurpy` takes, and gives a list. */
export function restParser(
  link: Pick<Linker, 'call' | 'parser'>,
  rest: Def,
  mode: number,
  fault: Fault,
): Parser {
  const parse = link.parser(rest, mode);
  if (!takesPairs(slurped(rest)!)) return parse;
  const message = 'must end with pairs of a key and a value, with no key twice';
  return link.call(
    pairsParser,
    parse,
    otherFault(fault, { code: 'type', message, params: { reason: 'pairs' }, worded: true }),
  );
}

/** What JSON Schema can say of the remaining items: all, where they are a plain `ArrayRef`. */
function plainRest(rest: Def): ReturnType<typeof arrayShapeOf> {
  const member = slurped(rest)!;
  return isPlainSlurpy(rest) ? arrayShapeOf(member === ANY ? ARRAY.kind : member.kind) : undefined;
}

function tupleSchema(
  writer: SchemaWriter,
  items: readonly Def[],
  min: number,
  rest: Def | undefined,
): JsonSchema {
  const tail = rest && plainRest(rest);
  const minItems = tail?.min ? items.length + tail.min : min;
  const maxItems = items.length + (rest ? (tail?.max ?? Infinity) : 0);
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems: items.map((item) => writer.write(item)) }),
    ...(rest ? tail && { items: writer.write(tail.item) } : { items: false }),
    ...(minItems > 0 && { minItems }),
    ...(maxItems < Infinity && { maxItems }),
  };
}

export function tuple(...given: unknown[]): Def {
  const members = given.map((each) => toDef(each, 'Tuple'));
  const rest = slurped(members.at(-1)) && members.at(-1);
  if (rest) needSlurpable(rest, 'Tuple', true);
  const items = rest ? members.slice(0, -1) : members;
  for (const [index, item] of items.entries()) {
    if (slurped(item))
      throw new DefinitionError(`Tuple has ${nameOf(item)} before its end: Slurpy must come last`);
    if (items[index - 1]?.kind.optional && !item.kind.optional && !item.kind.lateMembers) {
      throw new DefinitionError(
        `Tuple has ${nameOf(item)} after an Optional item: make it Optional too, or move it`,
      );
    }
  }
  const min = (): number => items.map(isOptional).lastIndexOf(false) + 1;
  const restChecker = (link: Linker, each: Def): Checker =>
    takesPairs(slurped(each)!) ? link.call(pairsChecker, link.checker(each)) : link.checker(each);
  return define(
    {
      id: 'Tuple',
      parameters: members,
      name: members.length === 0 ? () => 'Tuple[]' : undefined,
      fault: NOT_A_LIST,
      flags: rest && !plainRest(rest) ? LOOSE : 0,
      members,
      container: 'list',
      fromText: listReading(true),
      itemTypes: rest ? undefined : items,
      checker: (link) =>
        link.call(
          tupleChecker,
          items.map((item) => link.checker(item)),
          min(),
          rest && restChecker(link, rest),
        ),
      parser(link, mode, fault) {
        const parsers = items.map((item) => link.parser(item, mode));
        const limits = limitsOf(min(), rest ? Infinity : items.length, fault);
        return link.call(tupleParser, parsers, limits, rest && restParser(link, rest, mode, fault), fault);
      },
      schema: (writer) => tupleSchema(writer, items, min(), rest),
      covers: ({ id, members: others = [] }, isSubtype) =>
        id === 'Tuple' &&
        members.slice(others.length).every((member) => isOptional(member) && !slurped(others.at(-1))) &&
        others.every((other, index) => {
          const member = members[index];
          const isAlike =
            member && !slurped(other) === !slurped(member) && (isOptional(member) || !isOptional(other));
          // One that takes pairs sees an object where the other would see a list.
          const seesSame =
            isAlike &&
            (!slurped(member) ||
              slurped(member) === ANY ||
              takesPairs(slurped(member)!) === takesPairs(slurped(other)!));
          return !!seesSame && isSubtype(other, member);
        }),
    },
    { parent: ARRAY },
  );
}

/**
 * An array with a type for each position. `Optional` ones come after the others, and a `Slurpy` last.
 *
 * @example
 * const Entry = Tuple(Str, Int, Optional(Bool));
 * Entry.parse(['tea', '2']); // => ['tea', 2]
 * Entry.check(['tea']); // => false
 */
export const Tuple: Type<unknown[]> & {
  <T extends readonly TypeLike[]>(...items: T): Type<TupleOf<T>, Readonly<TupleOf<T, false>>>;
} = parameterisable(define(ARRAY.kind, { name: 'Tuple', parent: ARRAY }), tuple, { mayBeEmpty: true });
