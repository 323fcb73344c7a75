// An error's line says so where `coerce: true` would have converted the value. A refusal only records where it
// happened, and the rest waits for an error to be made.
import {
  type Advice,
  type Checker,
  FAIL,
  type Finding,
  type Parser,
  type Place,
  start,
} from '@tt/core/internal';

/**
 * Says whether a coercion that is turned off would take a finding's value. `key` leads towards the finding from the
 * place of the refusal. It gives `undefined` for a finding that is not its own.
 */
export type Adviser = (found: Finding, key?: string | number) => boolean | undefined;

type Refusal = readonly [at: Place, adviser: Adviser];

interface CoercionAdvice extends Advice {
  readonly refusals: Refusal[];
  byPlace?: Map<Place, Adviser[]>;
}

/** The nearest attribute or parameter decides, since a nested model's attributes have their own `coerce`. */
function adviceOn(this: CoercionAdvice, found: Finding): string {
  const byPlace = (this.byPlace ??= new Map());
  for (const [at, adviser] of this.refusals.splice(0)) byPlace.set(at, [...(byPlace.get(at) ?? []), adviser]);
  // The advice would tell something about a secret, such as that it is a number.
  let at = found.fault.secret ? undefined : found.at;
  for (let key; at; key = at.key, at = at.parent) {
    for (const adviser of byPlace.get(at) ?? []) {
      const verdict = adviser(found, key);
      if (verdict !== undefined) return verdict ? ' (coerce: true would convert it)' : '';
    }
  }
  return '';
}

/** Records that the value at a place was refused. */
export function refused(at: Place, adviser: Adviser | undefined): typeof FAIL {
  if (adviser)
    ((at.run.advice ??= { on: adviceOn, refusals: [] } as Advice) as CoercionAdvice).refusals.push([
      at,
      adviser,
    ]);
  return FAIL;
}

/** `linkTests` gives the name of each type that has an unused coercion, with a test of the values that it takes. */
export function makeAdviser(linkTests: () => readonly (readonly [name: string, takes: Checker])[]): Adviser {
  let tests: ReturnType<typeof linkTests> | undefined;
  return ({ fault, value }) =>
    (tests ??= linkTests()).some(([name, takes]) => name === fault.expected && takes(value, start().run));
}

/** Makes a model's adviser from those of its attributes, by their keys in the input. */
export function makeModelAdviser(advisers: ReadonlyMap<unknown, Adviser>): Adviser {
  return (found, key) => (key === undefined ? undefined : (advisers.get(key)?.(found) ?? false));
}

export function parsedChecker(parse: Parser): Checker {
  return (value) => parse(value, start()) !== FAIL;
}

export function readChecker(
  from: Checker,
  read: (value: never, argument: never) => unknown,
  argument: unknown,
): Checker {
  return (value, run) => from(value, run) && read(value as never, argument as never) !== undefined;
}
