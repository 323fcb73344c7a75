// Input that counts as not given: blank text where an attribute coerces, and `null` under `nulls: 'missing'`.
import {
  attempt,
  FAIL,
  isBlank,
  isUnread,
  keep,
  type Message,
  type Parser,
  type Place,
  recall,
  reportMissing,
  restore,
  settle,
  type Trace,
} from '@tt/core/internal';

/** Which values count as not given, once the type has refused them. */
export interface Absences {
  readonly blanks: boolean;
  readonly nulls?: boolean;
  /** Nothing would stand in for the value or report that it is missing, so a refusal that says more is kept. */
  readonly keepsRefusal?: boolean;
}

/** Gives `undefined` for such a value, so that a default applies. */
export function notGivenParser(parse: Parser, { blanks, nulls, keepsRefusal }: Absences): Parser {
  return (value, at) => {
    if (!(value === null ? nulls : blanks && isBlank(value))) return parse(value, at);
    const tried = attempt(parse, value, at);
    // A foreign schema that has yet to answer fails with no findings.
    if (tried.result !== FAIL || tried.findings.length === 0) return settle(tried, at);
    if (value === null || isUnread(tried)) return undefined;
    if (keepsRefusal) return settle(tried, at);
    // Only the builder learns whether there is an initialiser.
    keep(at.run, at.parent, at.key, { findings: tried.findings, tasks: [] });
    return undefined;
  };
}

/**
 * Reports a required attribute that has no value. A refusal such as "must not be empty" says more than "is required".
 * `own` is the user's message for a missing value, which only another message of theirs comes before.
 */
export function reportUnset(at: Place, key: string, expected: string, own?: Message): typeof FAIL {
  const refusal = recall(at.run, at, key) as Trace | undefined;
  if (!refusal || (own !== undefined && !refusal.findings.some(({ fault }) => fault.worded)))
    return reportMissing(at, key, expected, own);
  restore(at.run, refusal);
  keep(at.run, at, key, undefined);
  return FAIL;
}
