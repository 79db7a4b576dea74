import type { BehaviourRow } from './row';

/** Events, filters and buffers. */
export const EVENT_BEHAVIOURS = {
  failsOnLeadingDot: { says: 'Asking for a logger whose name starts with a dot throws.', until: '2.0.1' },
  matchesTextOrdinally: {
    says: '`stringToMatch` is compared character by character, and not by the rules of a culture.',
    since: '3.4.0',
  },
  ignoresPoolThreadName: {
    says: 'A thread named ".NET ThreadPool Worker" prints as its number.',
    since: '2.0.14',
    until: '3.0.0',
    also: [{ since: '3.0.1' }],
  },
  ignoresShortPoolThreadName: { says: 'A thread named ".NET TP Worker" prints as its number.', since: '2.0.16' },
  ignoresRuntimeThreadNames: { says: 'Any thread whose name starts with ".NET " prints as its number.', since: '3.0.1' },
  eventsLackLocation: { says: "The caller's class, method, file and line print as `?`.", until: '2.0.10', runtime: 'net' },
  eventsLackNames: {
    says: "An event's user name, identity and application name are NOT AVAILABLE.",
    until: '2.0.10',
    runtime: 'net',
  },
  eventsFailOnUserNameOffWindows: {
    says: "Anywhere but on Windows, reading an event's user name or any property throws, so a buffer loses the event.",
    since: '2.0.10',
    until: '2.0.12',
    runtime: 'net',
  },
  buffersDropUserName: { says: 'A buffer drops the user name unless its `fix` names it.', until: '2.0.12' },
  alwaysAddsAccountProperties: {
    says: 'Every event has the properties log4net:UserName and log4net:Identity.',
    since: '2.0.1',
    until: '2.0.15',
  },
  addsFixedAccountProperties: {
    says: "An event has the properties log4net:UserName and log4net:Identity only if a buffer's `fix` names them.",
    since: '2.0.15',
  },
  readsLogicalPropertiesLate: {
    says: "A buffered event whose properties were not fixed sees later changes to LogicalThreadContext.",
    until: '2.0.4',
  },
  failsOnMissingExceptionType: {
    says: 'An ExceptionEvaluator that takes subclasses throws when it has no `exceptionType`.',
    until: '3.0.0',
  },
  measuresIntervalInLocalTime: {
    says: 'A TimeEvaluator counts in local time, so it fires early or late when the clocks change.',
    until: '2.0.6',
  },
  appendsBatchesWhole: {
    says: "File and forwarding appenders take a buffer's batch whole, so a file rolls only between batches.",
    since: '1.2.10',
    until: '3.0.0',
  },
} satisfies Record<string, BehaviourRow>;
