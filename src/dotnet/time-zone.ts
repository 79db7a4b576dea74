import windowsZones from './windows-zones.recorded.json';

/** A wall clock is a time in ms whose UTC fields are what the zone's clocks show. */
export interface TimeZone {
  id: string;
  /** The zone's distance from UTC in ms, positive to the east. As in .NET, it is a whole number of minutes. */
  offsetAt(utcMs: number): number;
  /** Converts a wall clock to UTC. A time that the clocks skip or show twice counts as standard time. */
  toUtc(wallClockMs: number): number;
}

const MINUTE = 60_000;
const DAY = 86_400_000;
/** No zone has changed its offset and changed it back within this time. */
const SPAN = 4 * DAY;

/**
 * The offsets within one stretch of time of the length SPAN: `before` holds until the time `change`, and `after` from
 * then on.
 */
interface Span {
  before: number;
  change: number;
  after: number;
}

function askIntl(format: Intl.DateTimeFormat, utcMs: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(utcMs)) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  // A subtraction, unlike a minus sign, never gives -0.
  return sign === '+' ? offset : 0 - offset;
}

/** Finds the moment at which the offset changes by halving the stretch. Intl is too slow to ask for each event. */
function measureSpan(format: Intl.DateTimeFormat, start: number): Span {
  let low = start;
  let high = start + SPAN;
  const before = askIntl(format, low);
  const after = askIntl(format, high);
  while (before !== after && high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (askIntl(format, middle) === before) low = middle;
    else high = middle;
  }
  return { before, change: high, after };
}

function createZone(id: string, format: Intl.DateTimeFormat): TimeZone {
  if (format.resolvedOptions().timeZone === 'UTC') return { id, offsetAt: () => 0, toUtc: (wallClock) => wallClock };
  const spans = new Map<number, Span>();
  const offsetAt = (utcMs: number): number => {
    const index = Math.floor(utcMs / SPAN);
    let span = spans.get(index);
    if (!span) {
      span = measureSpan(format, index * SPAN);
      spans.set(index, span);
    }
    return utcMs < span.change ? span.before : span.after;
  };
  const toUtc = (wallClock: number): number => {
    const before = offsetAt(wallClock - DAY);
    const after = offsetAt(wallClock + DAY);
    const standard = Math.min(before, after);
    const summer = Math.max(before, after);
    const onlySummer = offsetAt(wallClock - summer) === summer && offsetAt(wallClock - standard) !== standard;
    return wallClock - (onlySummer ? summer : standard);
  };
  return { id, offsetAt, toUtc };
}

const zones = new Map<string, TimeZone>();

/** Finds a zone by its IANA name (Europe/Berlin) or its Windows id (W. Europe Standard Time). */
export function findTimeZone(id: string): TimeZone | undefined {
  // Newer hosts also take offsets such as +01:00, which would make a scenario depend on the browser.
  if (!zones.has(id) && /^[a-z]/i.test(id)) {
    const timeZone = windowsZones.find(([name]) => name?.toLowerCase() === id.toLowerCase())?.[1] ?? id;
    try {
      zones.set(id, createZone(id, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return zones.get(id);
}
