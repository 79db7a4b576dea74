import type { BehaviourRow } from './row';

/** Reading a config. */
export const READING_BEHAVIOURS = {
  keepsVariablesAsTyped: { says: '`${NAME}` is not expanded.', since: '2.0.6', until: '2.0.10', runtime: 'net' },
  matchesVariableCase: {
    says: '`${NAME}` must match the letter case of the variable, on Windows too.',
    until: '2.0.3',
  },
  startsPathsAtWorkingFolder: {
    says: "A relative path starts at the working folder, and not at the application's.",
    since: '2.0.6',
    until: '2.0.10',
    runtime: 'net',
  },
  ignoresAppSettings: {
    says: 'log4net reads no appSettings, such as `log4net.NullText`.',
    since: '2.0.6',
    until: '2.0.10',
    runtime: 'net',
  },
  needsAssemblyOfForeignType: {
    says: 'A type from another library is found only if its name has the assembly.',
    since: '2.0.6',
    until: '2.0.10',
    runtime: 'net',
  },
  startsAppendersLast: {
    says: 'Appenders start once the whole config is read, and not each as soon as it is built.',
    since: '3.0.0',
  },
  replacesAppendersLast: {
    says: "A logger's appenders are replaced after its element is read, which closes one that was written inside it.",
    since: '3.0.0',
  },
  refusesUnnamedConverter: { says: 'A `<converter>` without a name is refused.', until: '3.0.0' },
  refusesMappingWithoutLevel: { says: 'A `<mapping>` without a level is refused.', until: '3.0.0' },
  failsOnMissingPatternString: { says: 'A nested PatternString without a `conversionPattern` throws.', until: '3.0.0' },
  failsOnUserNameOffWindows: {
    says: '`%username` in a PatternString throws anywhere but on Windows.',
    until: '3.0.0',
    runtime: 'net',
  },
} satisfies Record<string, BehaviourRow>;
