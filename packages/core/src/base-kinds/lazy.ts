import { cached, type Def, define } from '../engine/def.js';
import { isLazy } from '../engine/flags.js';
import { RECURSIVE } from '../engine/modes.js';
import { operandName } from '../engine/names.js';
import { guardedChecker, guardedParser } from '../runtime/recursion.js';

const holdsLazy: (def: Def) => boolean = cached(
  (def: Def) => isLazy(def) || (def.kind.members ?? []).some(holdsLazy),
);

/** A type that is looked up at first use. All recursion passes through one, so this is where depth is counted. */
export function lazy(resolve: () => Def): Def {
  let found: Def | undefined;
  const target = (): Def => (found ??= resolve());
  return define({
    id: 'Lazy',
    // The name of an unnamed recursive type would have no end.
    name: () =>
      typeof target().name === 'string' || !holdsLazy(target()) ? operandName(target(), 3) : 'Lazy',
    fault: { code: 'type', message: 'is not valid' },
    flags: RECURSIVE,
    lateMembers: () => [target()],
    wraps: target,
    anyOf: () => [target()],
    covers: () => false,
    checker: (link) =>
      link.call(
        guardedChecker,
        link.later(() => link.checker(target())),
        1,
      ),
    parser: (link, mode, fault) =>
      link.call(
        guardedParser,
        link.later(() => link.parser(target(), mode)),
        1,
        fault,
      ),
    schema: (writer) => writer.write(target()),
  });
}
