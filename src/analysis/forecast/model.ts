import type { Bound } from './bound';

export interface Sample {
  /** The time, in UTC milliseconds. */
  time: number;
  bytes: number;
  files: number;
}

export interface AppenderForecast {
  appender: string;
  /** False for an appender from another library. It has no samples, and its figures mean nothing. */
  isSimulated: boolean;
  /** Why the appender cannot write at all. This completes the words "because …". */
  obstacle?: string;
  /** How many bytes the appender is given to write each day. */
  bytesPerDay: number;
  /** Whether filters on content may drop some of those bytes. */
  isUpperBound: boolean;
  /** The disk use at even intervals from the start. The samples end early when files or rolls are too many to follow. */
  samples: Sample[];
  /** Whether the disk use has a ceiling. It is absent when the appender writes nothing. */
  bound?: Bound;
  /** How long before the last sample the oldest line was written, in ms. */
  reachesBack: number;
  /** Whether some lines that are newer than the oldest have been thrown away. */
  hasGaps: boolean;
  /** What the figures rest on that is unknown or left out, in sentences. */
  caveats: string[];
  /** The same facts in sentences, with the caveats last. */
  summary: string[];
}
