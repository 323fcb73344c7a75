/** Up to this length, a hole simply reads as `undefined`. */
const MOST_SPARSE = 65_536;

function hasNoHoles(list: readonly unknown[]): boolean {
  // `includes` finds holes too, and V8 often knows its answer without looking at the items.
  if (!Array.prototype.includes.call(list, undefined)) return true;
  for (let index = 0; index < list.length; index++) if (!(index in list)) return false;
  return true;
}

/** Whether an array can be walked. A long one with holes cannot: it may claim billions of items at no cost. */
export function isWalkable(list: readonly unknown[]): boolean {
  return list.length <= MOST_SPARSE || hasNoHoles(list);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && isWalkable(value);
}

/** A plain copy of part of a list, without calling a subclass's constructor or its methods. */
export function copyItems(list: readonly unknown[], from: number, to: number): unknown[] {
  // `slice` is many times quicker, but it would keep holes.
  if (to > MOST_SPARSE && list.constructor === Array && hasNoHoles(list))
    return Array.prototype.slice.call(list, from, to);
  // Growing a long list would copy it again and again. A short one is grown, since V8 then knows it has no holes.
  const copy: unknown[] = to - from > 1000 ? new Array(to - from) : [];
  for (let index = from; index < to; index++) copy[index - from] = list[index];
  return copy;
}

export function listOfOne(item: unknown): unknown[] {
  return [item];
}
