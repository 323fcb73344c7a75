// Turns the time on a zone's clocks into an instant, with the zone data of `Intl`.

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** A formatter is slow to make. Zones come from declarations and never from input, so this stays small. */
const clocks = new Map<string, Intl.DateTimeFormat>();

/** A formatter for the zone's weekday and time of day. It throws for a zone that the runtime does not know. */
export function clockOf(timeZone: string): Intl.DateTimeFormat {
  let clock = clocks.get(timeZone);
  if (!clock) {
    const time = { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h23' } as const;
    clock = new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'short', ...time });
    clocks.set(timeZone, clock);
  }
  return clock;
}

/** How far the zone's clocks are ahead of UTC at an instant. Weekdays are compared, since years would bring in eras. */
function offsetAt(instant: number, zone: string): number {
  const parts = Object.fromEntries(
    clockOf(zone)
      .formatToParts(instant)
      .map(({ type, value }) => [type, value]),
  );
  const utc = new Date(instant);
  const days = ((WEEKDAYS.indexOf(parts.weekday!) - utc.getUTCDay() + 8) % 7) - 1;
  const hours = days * 24 + Number(parts.hour) - utc.getUTCHours();
  const minutes = hours * 60 + Number(parts.minute) - utc.getUTCMinutes();
  return (minutes * 60 + Number(parts.second) - utc.getUTCSeconds()) * SECOND;
}

/**
 * The instants, earliest first, at which the zone's clocks show a time. `clockTime` is that time as if it were UTC.
 * There are none if a clock change skips it, and two if one repeats it.
 */
export function instantsAt(clockTime: number, zone: string): number[] {
  const offsets = new Set([offsetAt(clockTime - DAY, zone), offsetAt(clockTime + DAY, zone)]);
  return Array.from(offsets, (offset) => clockTime - offset).filter(
    (instant) => instant + offsetAt(instant, zone) === clockTime,
  );
}

/** The first instant of a day, which is after midnight where a clock change skips midnight. A few days have none. */
export function startOfDay(midnight: number, zone: string): number | undefined {
  const start = instantsAt(midnight, zone)[0] ?? midnight - offsetAt(midnight - DAY, zone);
  return start + offsetAt(start, zone) < midnight + DAY ? start : undefined;
}
