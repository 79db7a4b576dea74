import type { Host } from '../../config/host';
import { createClock, type DateParts } from './dates';
import type { Line, ReadEvent } from './model';
import type { Piece } from './pieces';

const NULL_TEXT = '(null)';

/** Reads `{a=1, b=2}`, as `%property` prints all of them. */
function entriesOf(text: string): [string, string][] {
  return text
    .slice(1, -1)
    .split(/, (?=[^\s=,]{1,200}=)/)
    .flatMap((entry) => {
      const sign = entry.indexOf('=');
      return sign < 0 ? [] : [[entry.slice(0, sign), entry.slice(sign + 1)]];
    });
}

/** Joins the runs of an application, each of which counts its `%timestamp` from 0. */
function createStopwatch(reference: number): (elapsed: number) => number {
  let start = reference;
  let previous = 0;
  return (elapsed) => {
    // Threads may log slightly out of order, so only a large step back counts as a restart.
    if (elapsed < previous / 2) start += previous;
    previous = elapsed;
    return start + elapsed;
  };
}

/** Makes events from the values of a pattern's pieces. It must get them in the log's order. */
export function eventMaker(pieces: readonly Piece[], host: Host): (values: string[], line: Line) => ReadEvent {
  const dated = pieces.find((piece) => piece.kind === 'shaped' && piece.date);
  const isUtc = dated?.kind === 'shaped' && (dated.role === 'utcdate' || dated.token.option === 'U');
  const clock = createClock(isUtc ? undefined : host.timeZone, host.start);
  const stopwatch = createStopwatch(host.start);

  return (values, line) => {
    const event: ReadEvent = { line: line.number, bytes: 0, message: '' };
    const parts: DateParts = {};
    let elapsed: number | undefined;
    pieces.forEach((piece, index) => {
      if (piece.kind === 'literal') return;
      const { role } = piece;
      const value = values[index] ?? '';
      if (piece.kind === 'shaped' && role === dated?.role) piece.date?.read(value, parts);
      else if (role === 'timestamp') elapsed = Number(value) || 0;
      else if (role === 'message') event.message = value;
      else if (role === 'exception' && value !== '') event.exception = value.replace(/\n$/, '');
      // When the pattern prints a field twice, the longer value is kept, because the other may be shortened.
      else if (role === 'logger' || role === 'level' || role === 'thread') {
        if (value.length >= (event[role]?.length ?? 0)) event[role] = value;
      } else if (value === NULL_TEXT) return;
      else if (role === 'ndc') event.ndc = value;
      else if (role === 'property') {
        const { option } = piece.token;
        event.properties ??= new Map();
        if (option !== undefined) event.properties.set(option, value);
        else for (const [key, text] of entriesOf(value)) event.properties.set(key, text);
      }
    });
    event.time = clock(parts) ?? (elapsed === undefined ? undefined : stopwatch(elapsed));
    return event;
  };
}
