import type { Fault } from '../../runtime/issue.js';
import { extraKeys, hasExtraKey, reportMissing, reportUnknown } from '../../runtime/keys.js';
import { isGiven, isRecord, type Keyed, setOwn } from '../../runtime/objects.js';
import { type Checker, FAIL, type Parser, type Place, report, step } from '../../runtime/run.js';
import { passes } from '../../runtime/scalars.js';
import type { OtherKeys } from './keys.js';

export interface Field<F> {
  readonly key: string;
  readonly optional: boolean;
  readonly skipsMissing: boolean;
  readonly expected: string;
  readonly visit: F;
}

/** The keys that are not declared, in an object of their own. */
export function gatherOtherKeys(object: Keyed, known: ReadonlySet<string>): Keyed {
  return addOtherKeys({}, object, known);
}

/** Copies the keys that are not declared. */
export function addOtherKeys(target: Keyed, source: Keyed, known: ReadonlySet<string>): Keyed {
  for (const key of extraKeys(source, known)) setOwn(target, key, source[key]);
  return target;
}

export function dictChecker(
  fields: readonly Field<Checker>[],
  known: ReadonlySet<string>,
  otherKeys: OtherKeys<Checker>,
): Checker {
  // A Dict that lets other keys through stops listing keys once it meets some, as there may be very many.
  let lists = true;
  return (value, run) => {
    if (!isRecord(value, known)) return false;
    let index = 0;
    let isExact = lists;
    // While keys come in declared order, V8 reads them in this loop, spelt this way, without looking them up.
    if (lists) {
      for (const key in value) {
        const field = fields[index];
        if (key !== field?.key || !Object.prototype.hasOwnProperty.call(value, key)) {
          isExact = false;
          lists = otherKeys !== 'keep' || known.has(key);
          break;
        }
        if (!passes(field.visit, value[key], run)) return false;
        index++;
      }
    }
    for (; index < fields.length; index++) {
      const { key, optional, visit } = fields[index]!;
      const isPresent = isGiven(value, key);
      if (!isPresent && fields[index]!.skipsMissing) continue;
      if (!(isPresent || optional) || !visit(isPresent ? value[key] : undefined, run)) return false;
    }
    if (typeof otherKeys === 'function') return otherKeys(gatherOtherKeys(value, known), run);
    return isExact || otherKeys === 'keep' || !hasExtraKey(value, known);
  };
}

/**
 * Deals with the keys that are not declared. It gives `FAIL`, or an object to copy those keys from: `value`
 * itself if they need no change.
 */
export function parseOtherKeys(
  value: Keyed,
  known: ReadonlySet<string>,
  otherKeys: OtherKeys<Parser>,
  at: Place,
  fault: Fault,
): unknown {
  if (otherKeys === 'keep') return value;
  if (otherKeys === 'refuse') return reportUnknown(value, known, at, fault) ? FAIL : value;
  if (otherKeys === 'drop') return hasExtraKey(value, known) ? {} : value;
  const given = gatherOtherKeys(value, known);
  const result = otherKeys(given, at);
  return result === given ? value : result;
}

export function dictParser(
  fields: readonly Field<Parser>[],
  known: ReadonlySet<string>,
  otherKeys: OtherKeys<Parser>,
  fault: Fault,
): Parser {
  return (value, at) => {
    if (!isRecord(value, known)) return report(at, fault, value);
    let changed = false;
    const results = fields.map(({ key, optional, skipsMissing, expected, visit }) => {
      const isPresent = isGiven(value, key);
      if (!isPresent && !optional) return reportMissing(at, key, expected);
      if (!isPresent && skipsMissing) return undefined;
      const given = isPresent ? value[key] : undefined;
      const result = visit(given, step(at, key));
      changed ||= !Object.is(result, given);
      return result;
    });
    const others = parseOtherKeys(value, known, otherKeys, at, fault);
    if (others === FAIL || results.includes(FAIL)) return FAIL;
    if (!changed && others === value) return value;
    const copy: Keyed = {};
    for (const [index, { key, optional }] of fields.entries()) {
      if (!optional || results[index] !== undefined) setOwn(copy, key, results[index]);
    }
    return otherKeys === 'refuse' ? copy : addOtherKeys(copy, others as Keyed, known);
  };
}
