import { appendersMeeting } from '../../analysis/upgrade/meetings';
import type { Behaviour } from '../../catalog/behaviours/behaviours';
import { nameRangeOf } from '../framework/places';
import type { KnownFault, Meeting } from './fault';

/** A fault that is reported at the name of each appender that can meet its row. */
function ofAppenders(row: Behaviour, effectOn: (name: string) => string, severity?: Meeting['severity']): KnownFault {
  return {
    rows: [row],
    find: (context) =>
      appendersMeeting(context, row).map((appender) => ({
        effect: effectOn(appender.name),
        range: nameRangeOf(appender),
        ...(severity && { severity }),
      })),
  };
}

/** Faults of the appenders that write no file, and of events. */
export const APPENDER_FAULTS: readonly KnownFault[] = [
  {
    ...ofAppenders(
      'eventsFailOnUserNameOffWindows',
      (name) =>
        `reading an event's user name or any of its properties throws anywhere but on Windows, and ${name} does so`,
    ),
    reportedBy: ['fails-to-write'],
  },
  {
    ...ofAppenders(
      'neverAddsParameters',
      (name) => `AdoNetAppender never adds its parameters to the command, so ${name} writes no rows`,
    ),
    reportedBy: ['fails-to-write'],
  },
  // It takes an unusual event, so it is only a hint.
  ofAppenders(
    'cutsEntriesAt32000',
    () => 'an entry of over 31,839 characters is not cut short enough, and can damage the event log',
    'hint',
  ),
];
