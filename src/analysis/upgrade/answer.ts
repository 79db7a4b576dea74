import type { LoadedConfig } from '../../config/model';
import type { AppenderFacts } from './appender-facts';

/**
 * How much a behaviour matters to a config, the gravest first. A `major` one loses or moves logs in ordinary running, and
 * a `minor` one changes their text. A `rare` one needs unusual text, a fault, or an unusual moment.
 */
export const WEIGHTS = ['major', 'minor', 'rare'] as const;

export type Weight = (typeof WEIGHTS)[number];

/** Anything but a weight means that the behaviour cannot be met. */
type Verdict = Weight | false | undefined;

type AppenderAnswer = (appender: AppenderFacts) => Verdict;

/**
 * Says whether an appender, or the config as a whole, can meet a behaviour. It looks at the config alone, since it is
 * asked on the builds with the behaviour and on those without.
 */
export type Answer = AppenderAnswer | { whole: (config: LoadedConfig) => Verdict; each?: AppenderAnswer };

export type Answers = Record<string, Answer>;
