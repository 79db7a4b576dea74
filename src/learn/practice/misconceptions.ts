export interface Misconception {
  title: string;
  /** What log4net really does. */
  truth: string;
  /** The wrong model, in words that complete "You answered as if …". */
  belief: string;
}

/** The wrong models of log4net that `model.ts` can play. Where several give one answer, the earlier is named. */
export const MISCONCEPTIONS = {
  'ancestors-filter': {
    title: 'Ancestors’ levels do not filter',
    belief: 'a stricter level further up stopped the event too',
    truth: 'Only the nearest level counts, and it is checked once, where the event starts.',
  },
  'writes-once': {
    title: 'An appender can write an event twice',
    belief: 'an appender wrote each event only once',
    truth: 'It writes the event once for each logger on the way up that refers to it.',
  },
  'cut-stops-levels': {
    title: 'Additivity does not stop levels',
    belief: 'a logger that is not additive inherited no level',
    truth: 'Additivity is about appenders alone. Levels are inherited straight through it.',
  },
  'prefix-without-dot': {
    title: 'Only a dot makes a child',
    belief: 'every name that starts with a logger’s name were its child',
    truth: 'The parent’s name must be followed by a dot, so `Shop` is no parent of `ShopApi`.',
  },
  'ignores-case': {
    title: 'Letter case counts',
    belief: 'logger names ignored letter case',
    truth: 'Names that differ in case are different loggers, and log4net does not warn of it.',
  },
  'nearest-appenders': {
    title: 'Appenders add up',
    belief: 'a logger’s own appenders replaced those of its ancestors',
    truth: 'The event climbs on, and the appenders of every logger on the way get it.',
  },
  'own-appenders': {
    title: 'Appenders are inherited',
    belief: 'a logger wrote only to the appenders that it names itself',
    truth: 'The event climbs towards root, and the appenders of every logger on the way get it.',
  },
  'ignores-cut': {
    title: 'Additivity ends the climb',
    belief: 'the event climbed past a logger that is not additive',
    truth: 'That logger’s own appenders are the last to get it.',
  },
  'cut-spares-children': {
    title: 'Additivity holds for children too',
    belief: 'additivity held back only the logger’s own events',
    truth: 'Every event that climbs to a logger that is not additive ends there.',
  },
  'root-gets-all': {
    title: 'Root does not get everything',
    belief: 'root’s appenders got every event',
    truth: 'An event ends at the first logger that is not additive, and root never sees it.',
  },
  'cut-comes-first': {
    title: 'The last logger still writes',
    belief: 'a logger that is not additive kept the event from its own appenders',
    truth: 'Its own appenders get the event. Only those above it do not.',
  },
  'ignores-levels': {
    title: 'The level comes first',
    belief: 'the logger let every level through',
    truth: 'An event below the logger’s effective level reaches no appender at all.',
  },
  'ancestors-rescue': {
    title: 'A stopped event does not climb',
    belief: 'a lower level further up let the event through after all',
    truth: 'Only the nearest level counts. An event below it is dropped before any appender sees it.',
  },
  'root-level': {
    title: 'The nearest level wins',
    belief: 'a logger without a level took root’s',
    truth: 'It takes the level of the nearest ancestor that has one. Root is only the last resort.',
  },
  'outermost-level': {
    title: 'The nearest level wins',
    belief: 'a namespace’s level overrode those of the loggers inside it',
    truth: 'The search goes up from the logger, and ends at the first level that it finds.',
  },
  'no-inheritance': {
    title: 'Levels are inherited',
    belief: 'a logger without a level let everything through',
    truth: 'It takes the level of the nearest ancestor that has one.',
  },
  'above-only': {
    title: 'A level includes itself',
    belief: 'an event had to be above the logger’s level',
    truth: 'An event at that very level passes too.',
  },
  'exact-level': {
    title: 'A level is a minimum',
    belief: 'a logger passed only events of exactly its level',
    truth: 'It passes that level and all above it: DEBUG, INFO, WARN, ERROR, FATAL.',
  },
  'ignores-threshold': {
    title: 'An appender has its own threshold',
    belief: 'an appender wrote all that reaches it',
    truth: 'It drops what is below its threshold, whatever the logger’s level is.',
  },
  'threshold-ends-climb': {
    title: 'A threshold stops one appender',
    belief: 'an appender that drops an event kept it from the loggers above',
    truth: 'Each appender decides for itself alone, and the event climbs on.',
  },
  'threshold-overrides': {
    title: 'A threshold cannot let more in',
    belief: 'an appender’s threshold took the place of the logger’s level',
    truth: 'An event must pass the logger’s level first, and then the threshold.',
  },
  'flows-down': {
    title: 'Events only climb',
    belief: 'the appenders of a logger’s children got its events too',
    truth: 'An event goes from its logger up to root, and never down.',
  },
} satisfies Record<string, Misconception>;

export type Belief = keyof typeof MISCONCEPTIONS;

export const BELIEFS = Object.keys(MISCONCEPTIONS) as Belief[];
