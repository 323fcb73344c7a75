// What a capability type hands to the code that runs at each call.
import type { Checker, Parser } from '@tt/core/internal';

/** Methods that go through all the items. */
export type CollectionMethod = 'map' | 'grep' | 'each' | 'sort' | 'reverse' | 'count' | 'join';
/** Methods that add, take or look at one item. */
export type StoreMethod = 'enqueue' | 'dequeue' | 'push' | 'pop' | 'peek';
export type Method = CollectionMethod | StoreMethod;

/** An item type, linked. */
export interface ItemType {
  /** The same function for the same type, so a wrapper can show what it checks. */
  readonly id: Checker;
  /** Absent where only parsing can tell, as with a foreign schema or an async rule. */
  readonly check: ((value: unknown) => boolean) | undefined;
  readonly verify: Parser;
  readonly verifySecret: Parser;
  /** What starts the lines of an error. */
  readonly subject: string;
}

/** The wrapper that a type asks for. */
export interface WrapperPlan {
  readonly collection: readonly CollectionMethod[];
  readonly store: readonly StoreMethod[];
  readonly async: boolean;
  readonly items: readonly ItemType[];
}

/** What a wrapper knows of itself. */
export interface WrapperMark {
  readonly plan: WrapperPlan;
  /** It has passed a `sensitive` type, so errors must not show its items. */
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
