import { describeValue, isPlainObject, type Keyed, setOwn } from '@tt/core/internal';
import { flatten, walkable } from './flatten.js';
import { refusal } from './refusal.js';

/** Which items were paired, as the message says it, by the reason that is given if their number is odd. */
const PAIRED = {
  'odd-count': '',
  'odd-count-at-even': ' at even indexes',
  'odd-count-at-odd': ' at odd indexes',
  'odd-count-flattened': ', once flattened,',
};

/**
 * Makes an object from pairs of items. `keyAt` is the key's index in each pair.
 */
function pairUp(items: readonly unknown[], keyAt: 0 | 1, reason: keyof typeof PAIRED = 'odd-count'): Keyed {
  if (items.length % 2 !== 0) {
    throw refusal(
      reason,
      `must have an even number of items${PAIRED[reason]} to pair as keys and values, but has ${items.length}`,
      { count: items.length },
    );
  }
  const hash: Keyed = {};
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index + keyAt];
    if (typeof key !== 'string' && typeof key !== 'bigint' && !Number.isFinite(key)) {
      const [pair, got] = [index / 2 + 1, describeValue(key)];
      throw refusal('pair-key', `must have text or a number as the key of pair ${pair}, not ${got}`, {
        pair,
        got,
      });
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
  return pairUp(everyOther(list, 0), 0, 'odd-count-at-even');
}

export function pairOdd(list: readonly unknown[]): Keyed {
  return pairUp(everyOther(list, 1), 0, 'odd-count-at-odd');
}

export function pairFlattened(list: readonly unknown[]): Keyed {
  return pairUp(flatten(list), 0, 'odd-count-flattened');
}

export function piecePairer(split: (text: string) => string[]): (text: string) => Keyed {
  return (text) => {
    const pieces = split(text);
    // A separator inside a value, as in `key=YQ==;n=1`, may leave the count even and the pairs out of step.
    const empty = pieces.findIndex((piece, index) => piece === '' && index % 2 === 0);
    const pair = empty / 2 + 1;
    if (empty >= 0)
      throw refusal('empty-pair-key', `has an empty key in pair ${pair}: is there a separator too many?`, {
        pair,
      });
    return pairUp(pieces, 0);
  };
}

export function merge(list: readonly unknown[]): Keyed {
  const merged: Keyed = {};
  for (const [index, item] of list.entries()) {
    if (!isPlainObject(item)) {
      const got = describeValue(item);
      throw refusal('unmergeable', `must hold only objects to merge, but has ${got} at index ${index}`, {
        got,
        index,
      });
    }
    for (const key of Object.keys(item)) setOwn(merged, key, item[key]);
  }
  return merged;
}
