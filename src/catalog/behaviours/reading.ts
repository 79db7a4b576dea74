import type { BehaviourRow } from './row';

/** The build for .NET, for as long as it was compiled for .NET Standard 1.3. */
const EARLY_NET_BUILD = { since: '2.0.6', until: '2.0.10', runtime: 'net' } as const;

/** Reading a config. */
export const READING_BEHAVIOURS = {
  needsValueAttribute: {
    says: 'Only the `value` attribute gives a value, and not the text of an element.',
    until: '1.2.10',
    isUnrecorded: true,
  },
  matchesVariableCase: {
    says: '`${NAME}` must match in letter case, on Windows too.',
    until: '2.0.3',
    isUnrecorded: true,
  },
  expandsEntities: { says: 'The entities that a DOCTYPE declares are expanded.', until: '2.0.10', runtime: 'netfx' },
  keepsVariablesAsTyped: { says: '`${NAME}` is not expanded.', ...EARLY_NET_BUILD },
  startsPathsAtWorkingFolder: {
    says: "A relative path starts at the working folder, and not at the application's.",
    ...EARLY_NET_BUILD,
  },
  ignoresAppSettings: { says: 'log4net reads no appSettings, such as `log4net.NullText`.', ...EARLY_NET_BUILD },
  needsAssemblyOfForeignType: {
    says: "A type that is not log4net's own is found only if its name has the assembly.",
    ...EARLY_NET_BUILD,
  },
  lacksNamesInPatternString: {
    says: '`%appdomain`, `%username` and `%identity` in a PatternString print NOT AVAILABLE.',
    ...EARLY_NET_BUILD,
  },
  failsOnUserNameOffWindows: {
    says: '`%username` in a PatternString throws anywhere but on Windows.',
    since: '2.0.10',
    until: '3.0.0',
    runtime: 'net',
  },
  refusesUnnamedConverter: { says: 'A `<converter>` without a name is refused.', until: '3.0.0' },
  refusesMappingWithoutLevel: { says: 'A `<mapping>` without a level is refused.', until: '3.0.0' },
  failsOnMissingPatternString: { says: 'A nested PatternString without a `conversionPattern` throws.', until: '3.0.0' },
  skipsPatternStringValue: {
    says: 'A setting whose `value` is a PatternString is skipped.',
    since: '3.0.0',
    until: '3.0.1',
    isUnrecorded: true,
  },
  needsRepositoryToConfigure: {
    says: 'XmlConfigurator must be given a repository, and reads no section of App.config.',
    ...EARLY_NET_BUILD,
  },
  readsWatchSetting: {
    says: 'log4net reads the appSetting `log4net.Config.Watch`.',
    since: '2.0.0',
    isUnrecorded: true,
  },
  replacesAppendersLast: {
    says: "A logger's appenders are replaced after its element is read, which closes one that was written inside it.",
    since: '3.3.1',
  },
  startsAppendersLast: { says: 'Appenders start only once the whole config is read.', since: '3.4.0' },
} satisfies Record<string, BehaviourRow>;
