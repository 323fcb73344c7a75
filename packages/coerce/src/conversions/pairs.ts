import { describeValue, isPlainObject, type Keyed, setOwn } from '@tt/core/internal';
import { flatten, walkable } from './flatten.js';

/**
 * Makes an object from pairs of items. `keyAt` is the key's index in each pair. `where` tells the message which items
 * were used, if not all.
 */
function pairUp(items: readonly unknown[], keyAt: 0 | 1, where = ''): Keyed {
  if (items.length % 2 !== 0) {
    throw new Error(
      `must have an even number of items${where} to pair as keys and values, but has ${items.length}`,
    );
  }
  const hash: Keyed = {};
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index + keyAt];
    if (typeof key !== 'string' && typeof key !== 'bigint' && !Number.isFinite(key)) {
      throw new Error(
        `must have text or a number as the key of pair ${index / 2 + 1}, not ${describeValue(key)}`,
      );
    }
    setOwn(hash, `${key}`, items[index + 1 - keyAt]);
  }
  return hash;
}

function everyOther(list: readonly unknown[], first: 0 | 1): unknown[] {
  return Array.from(walkable(list)).filter((_, index) => index % 2 === first);
}

export function pairItems(list: readonly unknown[]): Keyed {
  return pairUp(walkable(list), 0);
}

export function pairReversed(list: readonly unknown[]): Keyed {
  return pairUp(walkable(list), 1);
}

export function pairEven(list: readonly unknown[]): Keyed {
  return pairUp(everyOther(list, 0), 0, ' at even indexes');
}

export function pairOdd(list: readonly unknown[]): Keyed {
  return pairUp(everyOther(list, 1), 0, ' at odd indexes');
}

export function pairFlattened(list: readonly unknown[]): Keyed {
  return pairUp(flatten(list), 0, ', once flattened,');
}

export function piecePairer(split: (text: string) => string[]): (text: string) => Keyed {
  return (text) => {
    const pieces = split(text);
    // A separator inside a value, as in `key=YQ==;n=1`, may leave the count even and the pairs out of step.
    const empty = pieces.findIndex((piece, index) => piece === '' && index % 2 === 0);
    if (empty >= 0)
      throw new Error(`has an empty key in pair ${empty / 2 + 1}: is there a separator too many?`);
    return pairUp(pieces, 0);
  };
}

export function merge(list: readonly unknown[]): Keyed {
  const merged: Keyed = {};
  for (const [index, item] of list.entries()) {
    if (!isPlainObject(item)) {
      throw new Error(`must hold only objects to merge, but has ${describeValue(item)} at index ${index}`);
    }
    for (const key of Object.keys(item)) setOwn(merged, key, item[key]);
  }
  return merged;
}
