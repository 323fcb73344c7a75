// The issues of objects with declared keys: a `Dict`, a model, named parameters.
import type { Fault, Message } from './issue.js';
import { nearest, suggestion } from './nearest.js';
import type { Keyed } from './objects.js';
import type { FAIL } from './run.js';
import { isFull, type Place, report, step } from './run.js';
import { quote, shorten } from './text.js';

export function reportMissing(at: Place, key: string | number, expected: string, own?: Message): typeof FAIL {
  return report(
    step(at, key),
    {
      code: 'missing',
      expected,
      received: 'nothing',
      message: own ?? 'is required',
      worded: own !== undefined,
    },
    undefined,
  );
}

/** The object's own keys that are not declared. */
export function extraKeys(object: Keyed, known: ReadonlySet<string>): string[] {
  return Object.keys(object).filter((key) => !known.has(key));
}

export function hasExtraKey(object: Keyed, known: ReadonlySet<string>): boolean {
  for (const key in object) if (!known.has(key) && Object.hasOwn(object, key)) return true;
  return false;
}

/** Reports a key that is not declared, with the nearest one that is. */
export function reportUnknownKey(
  object: Keyed,
  key: string,
  known: ReadonlySet<string>,
  at: Place,
  fault: Fault,
): void {
  // A union often takes the finding back, so the search for a near key waits for the issue.
  const message = (): string => `unknown key ${quote(key)}${suggestion(key, known)}`;
  const lateParams = (): Keyed => {
    const near = nearest(key, known);
    return { key: shorten(key, 40), ...(near !== undefined && { suggestion: near }) };
  };
  // The value could be a password under a misspelt key. V8 makes a literal many times faster than it extends a spread.
  const { expected } = fault;
  const unknown = { expected, secret: true, code: 'unknown_key', message, worded: true, lateParams };
  report(step(at, key), unknown, Object.getOwnPropertyDescriptor(object, key)?.value);
}

/** Reports each key that is not declared. Gives true if there was any. */
export function reportUnknown(object: Keyed, known: ReadonlySet<string>, at: Place, fault: Fault): boolean {
  let found = false;
  for (const key of Object.keys(object)) {
    if (known.has(key)) continue;
    found = true;
    if (isFull(at.run)) break;
    reportUnknownKey(object, key, known, at, fault);
  }
  return found;
}
