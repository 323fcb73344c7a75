// An async parse works on a copy of its input, so that a change made while it waits cannot get past the checks.
import { isWalkable } from './lists.js';
import { hasSize, isBuiltIn, isObject, isPlainObject, type Keyed, setOwn } from './objects.js';
import type { AsyncState, Parser } from './run.js';

/**
 * Says which values a container type looks into. Each number is the index of another outline. Only those values are
 * copied, since any other may be there for its identity, as a queue is.
 */
export interface Outline {
  /** Absent if it takes data of any sort. */
  readonly sort?: 'list' | 'object';
  readonly byKey?: ReadonlyMap<unknown, readonly number[]>;
  readonly others: readonly number[];
}

/** What a container holds. A pair for each member would take many times the memory of a long list. */
interface Contents {
  readonly members: readonly unknown[];
  /** Absent if the keys are the members' indexes. */
  readonly keys?: readonly unknown[];
}

interface Copy {
  readonly value: object;
  /** What the original held when it was copied. It serves only to fill the copy. */
  readonly contents: Contents;
  /** The copies that hold this one. */
  readonly holders: Copy[];
}

/** The copies of one async parse, by their originals. */
type Copies = Map<unknown, Copy>;

const COPIES = Symbol.for('tt.copies');

/** An empty value of the same sort, if the value is plain data. */
function emptyLike(value: unknown): object | undefined {
  if (!isObject(value)) return undefined;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return Array.isArray(prototype) && isWalkable(value) ? [] : undefined;
  if (isPlainObject(value)) return Object.create(prototype);
  const Collection = [Map, Set].find((each) => each.prototype === prototype) as
    (new () => object) | undefined;
  return Collection && isBuiltIn(value, Collection.name, hasSize) ? new Collection() : undefined;
}

/** A list is its own `members`. */
function contentsOf(value: object): Contents {
  if (Array.isArray(value)) return { members: value };
  if (value instanceof Map) return { members: [...value.values()], keys: [...value.keys()] };
  if (value instanceof Set) return { members: [...value] };
  const keys = Reflect.ownKeys(value);
  return { members: keys.map((key) => (value as Keyed)[key as string]), keys };
}

/** The indexes of the outlines that apply to the member with this key. */
function indexesUnder(key: unknown, outlines: readonly Outline[]): number[] {
  return outlines.flatMap(({ byKey, others }) => byKey?.get(key) ?? others);
}

function copyOf(
  input: unknown,
  outlines: readonly Outline[],
  roots: readonly number[],
  copies: Copies,
): unknown {
  const queue: (readonly [original: object, copy: Copy, fitting: Outline[]])[] = [];
  const visit = (original: unknown, indexes: readonly number[], holder?: Copy): unknown => {
    let copy = copies.get(original);
    if (!copy) {
      const otherSort = Array.isArray(original) ? 'object' : 'list';
      const fitting = indexes.map((index) => outlines[index]!).filter(({ sort }) => sort !== otherSort);
      const empty = fitting.length > 0 && emptyLike(original);
      if (!empty) return original;
      const value = Array.isArray(empty) ? [...(original as unknown[])] : empty;
      const contents = contentsOf(value === empty ? (original as object) : value);
      copies.set(original, (copy = { value, contents, holders: [] }));
      queue.push([original as object, copy, [...new Set(fitting)]]);
    }
    if (holder) copy.holders.push(holder);
    return copy.value;
  };
  const result = visit(input, roots);
  // The queue grows while it is walked, so depth costs no stack.
  for (const [original, copy, fitting] of queue) {
    const { value } = copy;
    const { members, keys } = copy.contents;
    for (let index = 0; index < members.length; index++) {
      const given = members[index];
      if (!isObject(given) && value === members) continue;
      const key = keys ? keys[index] : index;
      const member = isObject(given) ? visit(given, indexesUnder(key, fitting), copy) : given;
      if (Array.isArray(value)) value[index] = member;
      else if (value instanceof Map) value.set(key, member);
      else if (value instanceof Set) value.add(member);
      else if (Object.prototype.propertyIsEnumerable.call(original, key as string))
        setOwn(value as Keyed, key as string, member);
      else Object.defineProperty(value, key as string, { value: member, writable: true, configurable: true });
    }
  }
  return result;
}

/** The originals that still hold just what their copies do, by their copies. */
function unchangedOriginals(copies: Copies): Map<unknown, unknown> {
  const changed = new Set<Copy>();
  for (const [original, copy] of copies) {
    const [now, checked] = [contentsOf(original as object), contentsOf(copy.value)];
    let isSame = now.members.length === checked.members.length;
    for (let index = 0; isSame && index < now.members.length; index++) {
      const member = now.members[index];
      const checkedMember = checked.members[index];
      isSame =
        (Object.is(member, checkedMember) || copies.get(member)?.value === (checkedMember ?? {})) &&
        Object.is(now.keys?.[index], checked.keys?.[index]);
    }
    if (!isSame) changed.add(copy);
  }
  for (const { holders } of changed) for (const holder of holders) changed.add(holder);
  return new Map(
    [...copies].flatMap(([original, copy]) => (changed.has(copy) ? [] : [[copy.value, original]])),
  );
}

/**
 * The result with the caller's own objects in place of their copies, where nothing has changed. Two levels reach a
 * signature's named arguments, which a function may be meant to fill.
 */
function withOriginals(result: unknown, originals: Map<unknown, unknown>, levels = 2): unknown {
  if (originals.has(result)) return originals.get(result);
  if (levels > 0 && (isPlainObject(result) || Array.isArray(result))) {
    for (const key of Object.keys(result)) {
      const member: unknown = Object.getOwnPropertyDescriptor(result, key)!.value;
      const original = withOriginals(member, originals, levels - 1);
      if (!Object.is(original, member)) Reflect.set(result, key, original);
    }
  }
  return result;
}

function copiesOf(state: AsyncState): Copies {
  const copies = (state.answers.get(COPIES) ?? new Map()) as Copies;
  state.answers.set(COPIES, copies);
  state.finish = (result) => (copies.size > 0 ? withOriginals(result, unchangedOriginals(copies)) : result);
  return copies;
}

/**
 * Gives `parse` a copy of the value, in an async run. Unless it is `certain` to wait, the copy is made only once a
 * foreign schema has answered with a promise, and serves the passes that follow.
 *
 * `isFlat` says that only the result can hold on to the value. It is then copied after the pass, which is still before
 * any wait, so that a refusal copies nothing.
 */
export function snapshotParser(
  parse: Parser,
  outlines: readonly Outline[],
  roots: readonly number[],
  certain: boolean,
  isFlat: boolean,
): Parser {
  return (value, at) => {
    const state = at.run.async;
    if (!state) return parse(value, at);
    if ((certain && !isFlat) || state.answers.has(COPIES))
      return parse(copyOf(value, outlines, roots, copiesOf(state)), at);
    const result = parse(value, at);
    if (certain && result === value) return copyOf(value, outlines, roots, copiesOf(state));
    if (state.waits.length > 0) copyOf(value, outlines, roots, copiesOf(state));
    return result;
  };
}
