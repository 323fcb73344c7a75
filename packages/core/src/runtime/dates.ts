import { type Fault, type Hint, hint } from './issue.js';
import { isBuiltIn } from './objects.js';
import { type Parser, report } from './run.js';

const DATE_AND_TIME =
  /^(\d{4})([-/])(\d\d)\2(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)? ?(?:Z|UTC|GMT|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?))?$/i;

function hasTime(date: Date): boolean {
  return !Number.isNaN(date.getTime());
}

export function isValidDate(value: unknown): boolean {
  return isBuiltIn(value, 'Date', hasTime);
}

/** Takes only a `Date`. An invalid one is refused for what it holds, which no coercion would mend. */
export function uncoercedDateParser(fault: Fault, notCoerced: Fault): Parser {
  return (value, at) =>
    isValidDate(value) ? value : report(at, value instanceof Date ? fault : notCoerced, value);
}

export function writeDate(date: Date): string {
  return date.toISOString();
}

/** A date, taken as UTC, or a date and time with a zone. */
export function readDate(text: string): Date | undefined {
  const match = DATE_AND_TIME.exec(text.trim());
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take the years below 100 for 19xx.
  date.setUTCFullYear(part(1), part(3) - 1, part(4));
  if (date.getUTCMonth() !== part(3) - 1 || date.getUTCDate() !== part(4)) return undefined;
  const offset = (match[9] === '-' ? -1 : 1) * (part(10) * 60 + part(11));
  date.setUTCHours(part(5), part(6) - offset, part(7), Number(`${match[8] ?? ''}000`.slice(0, 3)));
  return date;
}

export function dateHint(given: string): Hint | undefined {
  const text = given.trim().slice(0, 50);
  const [, first, , second] = /^(\d\d?)([-/.])(\d\d?)\2\d{2,4}\b/.exec(text)?.map(Number) ?? [];
  if (first !== undefined) {
    const order = first > 12 ? ": 'dmy'" : second! > 12 ? ": 'mdy'" : '';
    const [reason, cause] =
      order || first === second
        ? ['year-last', 'does not start with the year']
        : ['ambiguous-order', 'is ambiguous about which is the day and which the month'];
    return hint(reason, `${cause}: write it as YYYY-MM-DD`, `DateFrom({ order${order} })`);
  }
  if (/^-?\d{9,13}$/.test(text))
    return hint('epoch', 'is a number, and not a date such as 2024-02-29', 'DateFrom({ epoch })');
  if (DATE_AND_TIME.test(text)) return hint('no-such-day', 'is not a day in the calendar');
  if (readDate(`${text}Z`)) {
    return hint(
      'no-zone',
      'is ambiguous without a time zone: add Z or an offset such as +01:00',
      'DateFrom({ zone })',
    );
  }
  return readDate(text.replace(/ (?=[\d:]+$)/, '+'))
    ? hint('lost-plus', 'has a space in place of the + of its offset: in a URL, write + as %2B')
    : undefined;
}
