import type { BehaviourRow } from './row';

/** Layouts. */
export const LAYOUT_BEHAVIOURS = {
  keepsSurrogatePairsWhole: { since: '3.6.0' },
  escapesLoneSurrogates: { since: '3.6.0' },
  sharesNamedDateText: { until: '2.0.1' },
  keepsStaleNamedDates: { since: '3.0.0', until: '3.2.0' },
  patternFailsOnLostLocation: { until: '3.0.0' },
  typeFailsOnLostLocation: { until: '2.0.9' },
  printsShortStackClasses: { since: '2.0.0', until: '2.0.1' },
  failsOnShallowStack: { since: '2.0.0', until: '2.0.1' },
  ignoresExceptionOption: { until: '2.0.0', isUnrecorded: true },
  lacksExceptionTargetSite: { until: '3.0.0', runtime: 'net' },
  xmlFailsOnPrefix: { until: '2.0.15', runtime: 'net' },
  log4jLayoutFails: { until: '2.0.13', runtime: 'net', also: [{ since: '2.0.13', until: '2.0.15', runtime: 'netfx' }] },
  log4jMisnamesThrowable: { since: '3.0.0', until: '3.0.4', runtime: 'net' },
  log4jOmitsEmptyValues: { since: '3.0.0' },
  xmlFailsOnInvalidCharacter: { until: '3.3.0', runtime: 'net' },
  xmlFailsOnLostMessage: { until: '3.0.0' },
  xmlFailsOnLostLocation: { until: '3.0.0' },
  xmlClosesFailedEvent: { since: '2.0.9' },
  xmlMasksAsianText: { until: '2.0.0', isUnrecorded: true },
  xmlMasksWholeCharacters: { since: '3.3.1' },
  xmlMasksAllAttributes: { since: '3.3.0' },
  xmlOmitsEmptyAttributes: { since: '3.3.0' },
} satisfies Record<string, BehaviourRow>;
