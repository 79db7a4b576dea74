import type { BehaviourRow } from './row';

/** Layouts. */
export const LAYOUT_BEHAVIOURS = {
  keepsSurrogatePairsWhole: { says: 'A maximum width never cuts a surrogate pair in two.', since: '3.6.0' },
  escapesLoneSurrogates: { says: 'Half a surrogate pair in a rendered event is written as `\\uXXXX`.', since: '3.6.0' },
  sharesNamedDateText: {
    says: 'Within one second, the date formats ISO8601, ABSOLUTE and DATE all print as the first that was used.',
    until: '2.0.1',
  },
  keepsStaleNamedDates: {
    says: 'When two of the date formats ISO8601, ABSOLUTE and DATE are in use, one can print an earlier time.',
    since: '3.0.0',
    until: '3.2.0',
  },
  patternFailsOnLostLocation: {
    says: "A converter for the caller's location throws when a buffer has dropped the location.",
    until: '3.0.0',
  },
  typeFailsOnLostLocation: { says: '`%type` throws when a buffer has dropped the location.', until: '2.0.9' },
  printsShortStackClasses: { says: '`%stacktrace` prints classes without their namespace.', since: '2.0.0', until: '2.0.1' },
  failsOnShallowStack: {
    says: '`%stacktrace` throws when it asks for more frames than the stack has.',
    since: '2.0.0',
    until: '2.0.1',
  },
  ignoresExceptionOption: {
    says: '`%exception` prints the whole exception, whatever option such as `{message}` it has.',
    until: '2.0.0',
    isUnrecorded: true,
  },
  lacksExceptionTargetSite: { says: '`%exception{targetsite}` prints nothing.', until: '3.0.0', runtime: 'net' },
  xmlFailsOnPrefix: {
    says: 'XmlLayout throws on every event unless its `prefix` is empty.',
    until: '2.0.15',
    runtime: 'net',
  },
  log4jLayoutFails: {
    says: 'XmlLayoutSchemaLog4j throws on every event.',
    until: '2.0.13',
    runtime: 'net',
    also: [{ since: '2.0.13', until: '2.0.15', runtime: 'netfx' }],
  },
  log4jMisnamesThrowable: {
    says: 'XmlLayoutSchemaLog4j writes an exception as `<log4j:data>`, and not as `<log4j:throwable>`.',
    since: '3.0.0',
    until: '3.0.4',
    runtime: 'net',
  },
  log4jOmitsEmptyValues: { says: 'XmlLayoutSchemaLog4j writes no `value` for an empty property.', since: '3.0.0' },
  xmlFailsOnInvalidCharacter: {
    says: 'An XML layout throws on a character that XML forbids, where it does not replace it.',
    until: '3.3.0',
    runtime: 'net',
  },
  xmlFailsOnLostMessage: { says: 'An XML layout throws when a buffer has dropped the message.', until: '3.0.0' },
  xmlFailsOnLostLocation: { says: 'An XML layout throws when a buffer has dropped the location.', until: '3.0.0' },
  xmlClosesFailedEvent: { says: 'An XML layout that throws still closes the elements that it began.', since: '2.0.9' },
  xmlMasksAsianText: {
    says: 'An XML layout replaces the characters from U+0800 to U+D7FF, such as Chinese, as if they were invalid.',
    until: '2.0.0',
    isUnrecorded: true,
  },
  xmlMasksWholeCharacters: {
    says: 'An XML layout keeps surrogate pairs, and takes `invalidCharReplacement` as plain text.',
    since: '3.3.1',
  },
  xmlMasksAllAttributes: { says: 'An XML layout replaces invalid characters in every attribute.', since: '3.3.0' },
  xmlOmitsEmptyAttributes: { says: 'An XML layout leaves out an attribute whose value is empty.', since: '3.3.0' },
} satisfies Record<string, BehaviourRow>;
