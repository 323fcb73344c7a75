import { isBuiltIn } from './objects.js';

const DATE_AND_TIME =
  /^(\d{4})([-/])(\d\d)\2(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)? ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?))?$/i;

function hasTime(date: Date): boolean {
  return !Number.isNaN(date.getTime());
}

export function isValidDate(value: unknown): boolean {
  return isBuiltIn(value, 'Date', hasTime);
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

export function dateHint(given: string): string | undefined {
  const text = given.trim();
  if (/^\d\d?([-/.])\d\d?\1\d{2,4}\b/.test(text)) {
    return 'is ambiguous about which is the day and which the month: write it as YYYY-MM-DD';
  }
  if (/\d:\d\d(?:\.\d{1,9})?$/.test(text.slice(0, 50)) && readDate(`${text}Z`)) {
    return 'is ambiguous without a time zone: add Z or an offset such as +01:00';
  }
  return DATE_AND_TIME.test(text) ? 'is not a day in the calendar' : undefined;
}
