// RFC 3339. A pattern that may see long text writes `xx*` for `x+`: once a process has compiled many patterns, V8
// stops optimising new ones, and then `+` takes stack for each character, which `*` still does not.

const DAY = '\\d\\d\\d\\d-\\d\\d-\\d\\d';
const MINUTE = '(?!2[4-9])[0-2]\\d:[0-5]\\d';
const MOMENT = `${MINUTE}:(?:[0-5]\\d|60)(?:\\.\\d\\d*)?(?:Z|[+-]${MINUTE})`;

const DATE = new RegExp(`^${DAY}$`);
const TIME = new RegExp(`^${MOMENT}$`, 'i');
const DATE_TIME = new RegExp(`^${DAY}T${MOMENT}$`, 'i');
const DURATION =
  /^P(?:\d\d*W|(?=.)(?:\d\d*(?:Y(?:\d\d*M(?:\d\d*D)?)?|M(?:\d\d*D)?|D))?(?:T\d\d*(?:H(?:\d\d*M(?:\d\d*S)?)?|M(?:\d\d*S)?|S))?)$/;

/** The number that two digits spell. Reading it in place costs far less than a capture would. */
function twoDigits(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

function minutesAt(text: string, index: number): number {
  return twoDigits(text, index) * 60 + twoDigits(text, index + 3);
}

/** Whether the date that the text starts with is in the calendar. */
function hasRealDay(text: string): boolean {
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (month < 1 || month > 12 || day < 1) return false;
  if (day <= 28) return true;
  const isLeap = (twoDigits(text, 2) || twoDigits(text, 0)) % 4 === 0;
  return day <= (month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31);
}

/** Whether the time at `start` has a second that can exist. A leap second ends the last minute of a day in UTC. */
function hasRealSecond(text: string, start: number): boolean {
  if (twoDigits(text, start + 6) < 60) return true;
  const offset = /z$/i.test(text) ? 0 : minutesAt(text, text.length - 5);
  return (minutesAt(text, start) + (text.at(-6) === '-' ? offset : -offset) + 1) % 1440 === 0;
}

export function isIsoDate(text: string): boolean {
  return DATE.test(text) && hasRealDay(text);
}

export function isIsoTime(text: string): boolean {
  return TIME.test(text) && hasRealSecond(text, 0);
}

export function isIsoDateTime(text: string): boolean {
  return DATE_TIME.test(text) && hasRealDay(text) && hasRealSecond(text, 11);
}

export function isIsoDuration(text: string): boolean {
  return DURATION.test(text);
}
