import type { BehaviourRow } from './row';

/** Layouts. */
export const LAYOUT_BEHAVIOURS = {
  keepsSurrogatePairsWhole: { says: 'A maximum width never cuts a surrogate pair in two.', since: '3.0.0' },
  escapesLoneSurrogates: { says: 'Half a surrogate pair in a rendered event is written as `\\uXXXX`.', since: '3.0.0' },
  patternFailsOnLostLocation: {
    says: "A converter for the caller's location throws when a buffer has dropped the location.",
    until: '3.0.0',
  },
  lacksExceptionTargetSite: { says: '`%exception{targetsite}` prints nothing.', until: '3.0.0', runtime: 'net' },
  xmlFailsOnPrefix: {
    says: 'An XML layout throws on an element with a prefix, which each has by default.',
    until: '3.0.0',
    runtime: 'net',
  },
  xmlFailsOnInvalidCharacter: {
    says: 'An XML layout throws on a character that XML forbids.',
    until: '3.0.0',
    runtime: 'net',
  },
  xmlFailsOnLostMessage: { says: 'An XML layout throws when a buffer has dropped the message.', until: '3.0.0' },
  xmlFailsOnLostLocation: { says: 'An XML layout throws when a buffer has dropped the location.', until: '3.0.0' },
  xmlMasksWholeCharacters: {
    says: 'An XML layout keeps surrogate pairs, and takes `invalidCharReplacement` as plain text.',
    since: '3.0.0',
  },
  xmlMasksAllAttributes: {
    says: "An XML layout replaces invalid characters in every attribute, and not only in XmlLayout's properties.",
    since: '3.0.0',
  },
  xmlOmitsEmptyAttributes: { says: 'An XML layout leaves out an attribute whose value is empty.', since: '3.0.0' },
} satisfies Record<string, BehaviourRow>;
