// RFC 3339. A pattern that may see long text writes `xx*` for `x+`: once a process has compiled many patterns, V8
// stops optimising new ones, and then `+` takes stack for each character, which `*` still does not.

const DATE = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d\d*)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const DURATION =
  /^P(?:\d\d*W|(?=.)(?:\d\d*(?:Y(?:\d\d*M(?:\d\d*D)?)?|M(?:\d\d*D)?|D))?(?:T\d\d*(?:H(?:\d\d*M(?:\d\d*S)?)?|M(?:\d\d*S)?|S))?)$/;

export function isIsoDate(text: string): boolean {
  const match = DATE.exec(text);
  if (!match) return false;
  const [year, month, day] = [+match[1]!, +match[2]!, +match[3]!];
  const isLeap = year % (year % 100 === 0 ? 400 : 4) === 0;
  return day <= (month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31);
}

export function isIsoTime(text: string): boolean {
  const match = TIME.exec(text);
  if (match?.[3] !== '60') return match !== null;
  // A leap second ends the last minute of a day in UTC.
  const minutes = (index: number): number => +(match[index] ?? 0) * 60 + +(match[index + 1] ?? 0);
  return (minutes(1) + (match[4] === '-' ? minutes(5) : -minutes(5)) + 1) % 1440 === 0;
}

export function isIsoDateTime(text: string): boolean {
  return (text[10] === 'T' || text[10] === 't') && isIsoDate(text.slice(0, 10)) && isIsoTime(text.slice(11));
}

export function isIsoDuration(text: string): boolean {
  return DURATION.test(text);
}
