import type { BehaviourRow } from './row';

/** Events, filters and buffers. */
export const EVENT_BEHAVIOURS = {
  failsOnLeadingDot: { until: '2.0.1' },
  matchesTextOrdinally: { since: '3.4.0' },
  ignoresPoolThreadName: { since: '2.0.14', until: '3.0.0', also: [{ since: '3.0.1' }] },
  ignoresShortPoolThreadName: { since: '2.0.16' },
  ignoresRuntimeThreadNames: { since: '3.0.1' },
  eventsLackLocation: { until: '2.0.10', runtime: 'net' },
  eventsLackNames: { until: '2.0.10', runtime: 'net' },
  eventsFailOnUserNameOffWindows: { since: '2.0.10', until: '2.0.12', runtime: 'net' },
  buffersDropUserName: { until: '2.0.12' },
  alwaysAddsAccountProperties: { since: '2.0.1', until: '2.0.15' },
  addsFixedAccountProperties: { since: '2.0.15' },
  readsLogicalPropertiesLate: { until: '2.0.4' },
  failsOnMissingExceptionType: { until: '3.0.0' },
  measuresIntervalInLocalTime: { until: '2.0.6' },
  appendsBatchesWhole: { since: '1.2.10', until: '3.0.0' },
} satisfies Record<string, BehaviourRow>;
