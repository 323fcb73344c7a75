// What a type's encoded form is like, as far as its description shows.
import { cached, type Def, type Kind, type ModelForm, type WireForm } from '../engine/def.js';
import { isOptional, reachable, resolved } from '../engine/flags.js';
import { FOREIGN } from '../engine/modes.js';
import { expectedOf } from '../engine/names.js';
import { formatPath } from '../runtime/text.js';

/**
 * How a kind is encoded. An `open` one, such as `Any`, does not say what its values hold, so they must be JSON already.
 * One that JSON cannot hold is `formless`.
 */
export type Shape =
  | 'text'
  | 'wire'
  | 'model'
  | 'container'
  | 'wrapper'
  | 'union'
  | 'intersection'
  | 'choices'
  | 'primitive'
  | 'open'
  | 'formless';

export function shapeOf(kind: Kind): Shape {
  if (kind.text) return 'text';
  if (kind.wire) return 'wire';
  if (kind.model) return 'model';
  if (kind.container) return 'container';
  if (kind.wraps) return 'wrapper';
  if (kind.anyOf?.().length) return 'union';
  if (kind.allOf) return 'intersection';
  if (kind.values) return 'choices';
  if (kind.notJson ?? !(kind.schema ?? kind.callsOut)) return 'formless';
  return kind.isPrimitive && kind.test?.(NaN) === false ? 'primitive' : 'open';
}

// A kind makes these anew at each call, and recursion is only seen if the types in them stay the same.
export const wireOf: (kind: Kind) => WireForm = cached((kind: Kind) => kind.wire!());
export const modelOf: (kind: Kind) => ModelForm = cached((kind: Kind) => kind.model!());

/** One of a few listed values, as it is encoded. */
export function encodedChoice(value: unknown): unknown {
  return typeof value === 'bigint' ? `${value}` : value;
}

function converts({ text, wire, model, values }: Kind): boolean {
  return !!(text ?? wire ?? model) || !!values?.some((value) => value !== encodedChoice(value));
}

/** Whether each of its values is encoded as an equal one. */
export const isOwnForm: (def: Def) => boolean = cached((def: Def) =>
  [...reachable(def, { intoModels: false })].every(
    ({ kind }) =>
      !converts(kind) &&
      !((kind.flags ?? 0) & FOREIGN) &&
      !kind.mayBeUnset &&
      !kind.values?.includes(undefined),
  ),
);

/** The member of an intersection that says most about the form. It codes the value, and the others only check it. */
export function leaderOf(members: readonly Def[]): Def {
  const rank = (member: Def): number => {
    if ([...reachable(member, { intoModels: false })].some(({ kind }) => converts(kind))) return 3;
    const shape = shapeOf(resolved(member).kind);
    return shape === 'open' ? 0 : shape === 'formless' ? 1 : 2;
  };
  return members.reduce((best, member) => (rank(member) > rank(best) ? member : best));
}

// The sorts of value that an encoder can give, as bits.
const STRING = 1;
export const NUMBER = 2;
const BOOLEAN = 4;
export const NULL = 8;
const LIST = 16;
const OBJECT = 32;
export const UNDEFINED = 64;

function sortOfValue(value: unknown): number {
  if (value === null || value === undefined) return value === null ? NULL : UNDEFINED;
  return typeof value === 'number' ? NUMBER : typeof value === 'boolean' ? BOOLEAN : STRING;
}

function sortsWithin(def: Def, open: Set<Def>): number {
  if (open.has(def)) return 0;
  const { kind } = def;
  const within = (members: readonly Def[]): number => {
    open.add(def);
    const sorts = members.reduce((all, member) => all | sortsWithin(member, open), 0);
    return (open.delete(def), sorts);
  };
  switch (shapeOf(kind)) {
    case 'text':
      return STRING;
    case 'wire': {
      const sorts = within([wireOf(kind).type]);
      return sorts & UNDEFINED ? (sorts & ~UNDEFINED) | NULL : sorts;
    }
    case 'model':
      return OBJECT;
    case 'container':
      return kind.container === 'list' ? LIST : OBJECT;
    case 'wrapper':
    case 'union':
      return within(kind.anyOf?.() ?? [kind.wraps!()]);
    case 'intersection':
      return within([leaderOf(kind.allOf!)]);
    case 'choices':
      return kind.values!.reduce<number>((all, value) => all | sortOfValue(value), 0);
    case 'primitive':
      return kind.test!('') ? STRING : kind.test!(0) ? NUMBER : STRING | NUMBER | BOOLEAN;
    default: {
      const absent = [null, undefined].filter((value) => kind.test?.(value) ?? !def.parent);
      return absent.reduce(
        (all, value) => all | sortOfValue(value),
        STRING | NUMBER | BOOLEAN | LIST | OBJECT,
      );
    }
  }
}

/** Every sort of value that its encoder may give. */
export const sortsOf: (def: Def) => number = cached((def: Def) => sortsWithin(def, new Set()));

/** Whether a `Dict` leaves out a key of this type while it holds `undefined`. */
export function isLeftOut(def: Def): boolean {
  return isOptional(def) || resolved(def).kind.mayBeUnset === true;
}

/** The types whose forms make up this one's, each with the name of its key or attribute if it has one. */
function partsOf({ kind }: Def, withHidden: boolean): (readonly [def: Def, key?: string])[] {
  const unnamed = (defs: readonly Def[]): [Def][] => defs.map((def) => [def]);
  switch (shapeOf(kind)) {
    case 'wire':
      return [[wireOf(kind).type]];
    case 'model':
      return modelOf(kind).fields.flatMap(({ def, key, hidden }) =>
        hidden && !withHidden ? [] : [[def, key]],
      );
    case 'container':
      if (!kind.fields) return unnamed(kind.members!.slice(kind.keyType ? 1 : 0));
      return [...Array.from(kind.fields(), ([key, def]) => [def, key] as const), ...unnamed(kind.members!)];
    case 'wrapper':
      return [[kind.wraps!()]];
    case 'union':
      return unnamed(kind.anyOf!());
    case 'intersection':
      return [[leaderOf(kind.allOf!)]];
    default:
      return [];
  }
}

/** Says which part of a type JSON cannot hold, if there is one. */
export function whyFormless(root: Def, withHidden: boolean): string | undefined {
  // A map grows while it is walked, so each type is visited once, even in a cycle.
  const places = new Map([[root, '']]);
  for (const [def, where] of places) {
    const { slurps } = def.kind;
    // What a `Slurpy` gathers is spread out again, so it must keep its shape.
    if (shapeOf(def.kind) === 'formless' || (slurps && converts(resolved(slurps).kind))) {
      const what = where === '' ? '' : `, which ${where} holds`;
      return `JSON cannot hold ${expectedOf(def)}${what}: give it a way out and back with Codec`;
    }
    const owner = def.kind.model ? expectedOf(def) : where;
    for (const [part, key] of partsOf(def, withHidden))
      if (!places.has(part)) places.set(part, key === undefined ? owner : formatPath(owner, [key]));
  }
  return undefined;
}
