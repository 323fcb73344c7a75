import { type Fault, hint, withHint } from './issue.js';
import { copyItems } from './lists.js';
import { FAIL, isFull, type Parser, type Place, report, step } from './run.js';

/**
 * Parses the first `count` items, each by the parser at its place in a repeating cycle. The list is copied
 * only once an item changes.
 */
export function parseItems(
  list: readonly unknown[],
  count: number,
  cycle: readonly Parser[],
  at: Place,
): unknown {
  let copy: unknown[] | undefined;
  let failed = false;
  for (let index = 0; index < count; index++) {
    const item = cycle[index % cycle.length]!(list[index], step(at, index));
    if (item === FAIL) {
      if (isFull(at.run)) return FAIL;
      failed = true;
    } else if (!failed && (copy || !Object.is(item, list[index]))) {
      (copy ??= copyItems(list, 0, index)).push(item);
    }
  }
  return failed ? FAIL : (copy ?? list);
}

/** Reports a value that `isList` refused. */
export function reportNotList(value: unknown, at: Place, fault: Fault): typeof FAIL {
  if (!Array.isArray(value)) return report(at, fault, value);
  return report(at, withHint(fault, hint('sparse', 'must not be a long list with holes in it')), value);
}
