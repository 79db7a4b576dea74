import type { BehaviourRow } from './row';

/** Reading a config. */
export const READING_BEHAVIOURS = {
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
