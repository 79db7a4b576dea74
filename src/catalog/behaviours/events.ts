import type { BehaviourRow } from './row';

/** Events, filters and buffers. */
export const EVENT_BEHAVIOURS = {
  matchesTextOrdinally: {
    says: '`stringToMatch` is compared character by character, and not by the rules of a culture.',
    since: '3.0.0',
  },
  ignoresRuntimeThreadNames: {
    says: 'A thread that .NET named itself, such as a pool thread, prints as its number.',
    since: '3.0.0',
  },
  alwaysAddsAccountProperties: {
    says: "Every event has the properties log4net:UserName and log4net:Identity, whatever a buffer's `fix` says.",
    until: '3.0.0',
  },
  failsOnMissingExceptionType: {
    says: 'An ExceptionEvaluator that takes subclasses throws when it has no `exceptionType`.',
    until: '3.0.0',
  },
  appendsBatchesWhole: {
    says: "File and forwarding appenders take a buffer's batch whole, so a file rolls only between batches.",
    until: '3.0.0',
  },
} satisfies Record<string, BehaviourRow>;
