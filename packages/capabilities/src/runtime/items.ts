// Checks items against a wrapper's item types.
import { makeParseAsync, type Parser, start, step, valueOf } from '@tt/core/internal';
import type { ItemType, WrapperMark } from './wrapper-plan.js';

/** Gives the item back, or throws `ValidationError`. `index` is its place in the source, if it has one. */
export type Guard = (item: unknown, index?: number) => unknown;

function parserAt(type: ItemType, { secret }: WrapperMark, index: number | undefined): Parser {
  const verify = secret ? type.verifySecret : type.verify;
  return index === undefined ? verify : (item, at) => verify(item, step(at, index));
}

function verified(type: ItemType, mark: WrapperMark, item: unknown, index: number | undefined): unknown {
  const root = start();
  return valueOf(parserAt(type, mark, index)(item, root), root, type.subject);
}

export function makeGuard(mark: WrapperMark): Guard | undefined {
  let guard: Guard | undefined;
  for (const type of mark.plan.items) {
    const [before, { check }] = [guard, type];
    const own: Guard = (item, index) => (check?.(item) ? item : verified(type, mark, item, index));
    guard = before ? (item, index) => own(before(item, index), index) : own;
  }
  return guard;
}

/** Checks an item and hands it on. It gives a promise only if a check or `next` has to wait. */
export type AsyncGuard = (
  item: unknown,
  index: number | undefined,
  next: (item: unknown) => unknown,
) => unknown;

export function makeAsyncGuard(mark: WrapperMark): AsyncGuard {
  return mark.plan.items.reduceRight<AsyncGuard>(
    (rest, type) => (item, index, next) => {
      if (type.check?.(item)) return rest(item, index, next);
      const parse = makeParseAsync(parserAt(type, mark, index), type.subject);
      return parse(item).then((passed) => rest(passed, index, next));
    },
    (item, _index, next) => next(item),
  );
}
