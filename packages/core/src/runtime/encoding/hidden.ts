// An instance's own class says what it hides, even where the instance is encoded as a parent class or as a `Dict`.
import type { Fault } from '../issue.js';
import type { Keyed } from '../objects.js';
import { FAIL, type Parser, report, step } from '../run.js';
import { encodingFault } from './faults.js';

/** The key of the record that a model's prototype has, live or compiled. */
const MODEL: unique symbol = Symbol.for('tt.model');

/** As much of that record as is read here. */
interface Recorded {
  readonly [MODEL]?: { plan(): { readonly byKey: ReadonlyMap<string, { readonly hidden?: boolean }> } };
}

/** Whether the object is an instance of a model that hides this attribute. */
export function hides(object: object, key: string): boolean {
  return !!(object as Recorded)[MODEL]?.plan().byKey.get(key)?.hidden;
}

/** Makes the parser that refuses every instance of a subclass, since it would come back as its parent. */
export function subclassRefuser(fault: Fault): Parser {
  const subclass = encodingFault(fault, 'subclass');
  return (value, at) => report(at, subclass, value);
}

/**
 * Makes the parser that refuses an instance of a subclass that hides one of its parent's fields. Leaving the value out
 * would give data that the parent's schema refuses.
 */
export function hidingSubclassRefuser(
  fields: readonly (readonly [key: string, path: string])[],
  fault: Fault,
): Parser {
  const hidden = { ...encodingFault(fault, 'hidden_by_subclass'), secret: true };
  return (value, at) => {
    const instance = value as Keyed;
    const refused = fields.filter(([key]) => hides(instance, key) && instance[key] !== undefined);
    for (const [key, path] of refused) report(step(at, path), hidden, instance[key]);
    return refused.length > 0 ? FAIL : value;
  };
}
