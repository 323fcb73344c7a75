// A test reports a path into the value that it was given. An issue has the path into the input, which may differ.
import type { Keyed } from './objects.js';
import { keep, pathOf, type Place, recall, step } from './run.js';

/** The part of a model's record that says which key of the input each attribute has. */
interface ModelRecord {
  plan(): { readonly slots: readonly { readonly key: string; readonly path: string }[] };
}

function recordOf(value: unknown): ModelRecord | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.getPrototypeOf(value)?.[Symbol.for('tt.model')];
}

/** Notes the indexes that the items of the list at a place were sent with. */
export function keepIndexes(at: Place, indexes: readonly number[]): void {
  keep(at.run, keepIndexes, JSON.stringify(pathOf(at)), indexes);
}

function withIndexes(at: Place): Place {
  const indexes = at.run.memo && (recall(at.run, keepIndexes, JSON.stringify(pathOf(at))) as number[]);
  return indexes ? { ...at, indexes } : at;
}

/** Where a reported path leads. */
export interface Destination {
  /** It has each attribute's input key, and the index that each item was sent with. */
  readonly at: Place;
  /** What has the last key of the path. */
  readonly holder: unknown;
  /** The path leads through an instance of a model. */
  readonly isInModel: boolean;
}

/** Follows a path from a value. It does not read the last key, which may be a lazy attribute. */
export function followPath(path: readonly (string | number)[], value: unknown, start: Place): Destination {
  let [at, holder, isInModel] = [start, value, false];
  path.forEach((key, depth) => {
    if (depth > 0) holder = (holder as Keyed | undefined)?.[path[depth - 1]!];
    const slots = recordOf(holder)?.plan().slots;
    isInModel ||= !!slots;
    const inputKey = slots?.find((slot) => slot.key === key)?.path ?? key;
    at = step(typeof key === 'number' ? withIndexes(at) : at, inputKey);
  });
  return { at, holder, isInModel };
}
