import { tagOf } from '@tt/core/internal';
import type { Compare } from './wrapper-plan.js';

const NUMBER = 0;
const DATE = 1;
const OTHER = 2;

/** Each sort of item is ordered among its own, which keeps the order of a mixed list consistent. */
function rankOf(item: unknown): number {
  if (typeof item === 'bigint' || (typeof item === 'number' && !Number.isNaN(item))) return NUMBER;
  return typeof item === 'object' && tagOf(item) === 'Date' && !Number.isNaN(Number(item)) ? DATE : OTHER;
}

function naturally(a: unknown, b: unknown): number {
  const rank = rankOf(a);
  if (rank !== rankOf(b)) return rank - rankOf(b);
  const [x, y] = rank === OTHER ? [String(a), String(b)] : [a as number, b as number];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Sorts in place: by default numbers by value, then dates by time, then the rest as text. */
export function sortItems(items: unknown[], compare: Compare | undefined): unknown[] {
  if (compare !== undefined) return items.sort(compare);
  if (items.every((item) => typeof item === 'string')) return items.sort();
  if (items.every((item) => Number.isFinite(item))) return (items as number[]).sort((a, b) => a - b);
  return items.sort(naturally);
}
