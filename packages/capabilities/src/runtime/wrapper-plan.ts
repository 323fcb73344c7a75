// The data that a capability type passes to the code that makes its wrappers.
import type { Checker, Parser } from '@tt/core/internal';

/** Methods that go through all the items. */
export type CollectionMethod = 'map' | 'grep' | 'each' | 'sort' | 'reverse' | 'count' | 'join';
/** Methods that add, take or look at one item. */
export type StoreMethod = 'enqueue' | 'dequeue' | 'push' | 'pop' | 'peek';
export type Method = CollectionMethod | StoreMethod;

/** The linked functions of an item type. */
export interface ItemType {
  /** Identifies the type, so that a wrapper can show which types it checks. A type always links to the same checker. */
  readonly id: Checker;
  /** Absent if only parsing can give a verdict, as with a foreign schema or an async constraint. */
  readonly check: ((value: unknown) => boolean) | undefined;
  readonly verify: Parser;
  readonly verifySecret: Parser;
  /** The label at the start of each line of an error's message. */
  readonly subject: string;
}

/** The methods and the item types that a capability type requires of its wrapper. */
export interface WrapperPlan {
  readonly collection: readonly CollectionMethod[];
  readonly store: readonly StoreMethod[];
  readonly async: boolean;
  readonly items: readonly ItemType[];
}

/** What a wrapper stores under `MARK`. Compiled output shares it, so fields may be added but not changed. */
export interface WrapperMark {
  readonly plan: WrapperPlan;
  /** True once the wrapper has passed a `sensitive` type, so that errors do not show its items. */
  secret: boolean;
}

export const MARK: unique symbol = Symbol.for('tt.capability');

export function markOf(value: object): WrapperMark | undefined {
  return (value as { [MARK]?: WrapperMark })[MARK];
}

export type Callback = (item: unknown) => unknown;
export type Compare = (a: unknown, b: unknown) => number;
export type Operation = (...args: never[]) => unknown;
/** An object seen as a table of methods. */
export type Methods = Record<string, (...args: unknown[]) => unknown>;

export function isStoreMethod(method: Method): method is StoreMethod {
  return ['enqueue', 'dequeue', 'push', 'pop', 'peek'].includes(method);
}
