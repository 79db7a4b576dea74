import type { BehaviourRow } from './row';

/** The build for .NET, for as long as it was compiled for .NET Standard 1.3. */
const EARLY_NET_BUILD = { since: '2.0.6', until: '2.0.10', runtime: 'net' } as const;

/** Reading a config. */
export const READING_BEHAVIOURS = {
  needsValueAttribute: { until: '1.2.10', isUnrecorded: true },
  matchesVariableCase: { until: '2.0.3', isUnrecorded: true },
  expandsEntities: { until: '2.0.10', runtime: 'netfx' },
  keepsVariablesAsTyped: EARLY_NET_BUILD,
  startsPathsAtWorkingFolder: EARLY_NET_BUILD,
  ignoresAppSettings: EARLY_NET_BUILD,
  needsAssemblyOfForeignType: EARLY_NET_BUILD,
  lacksNamesInPatternString: EARLY_NET_BUILD,
  failsOnUserNameOffWindows: { since: '2.0.10', until: '3.0.0', runtime: 'net' },
  refusesUnnamedConverter: { until: '3.0.0' },
  refusesMappingWithoutLevel: { until: '3.0.0' },
  failsOnMissingPatternString: { until: '3.0.0' },
  skipsPatternStringValue: { since: '3.0.0', until: '3.0.1', isUnrecorded: true },
  needsRepositoryToConfigure: EARLY_NET_BUILD,
  readsWatchSetting: { since: '2.0.0', isUnrecorded: true },
  replacesAppendersLast: { since: '3.3.1' },
  startsAppendersLast: { since: '3.4.0' },
} satisfies Record<string, BehaviourRow>;
