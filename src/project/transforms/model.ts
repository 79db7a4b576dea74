import type { Range } from '../../xml/range';
import type { XmlElement } from '../../xml/tree';

/** A place in the base file, or in one of a chain's transforms. */
export interface Source {
  /** The transform's index in the chain. It is absent for the base file. */
  transform?: number;
  range: Range;
}

/** A stretch of the result, with the place that it came from. */
export interface TextOrigin extends Range {
  source: Source;
  /** The stretch is its source letter for letter, so each offset in it can be traced. */
  isCopy: boolean;
}

export type MessageCause =
  | 'malformed'
  | 'import'
  | 'unknown-element'
  | 'unknown-name'
  | 'bad-syntax'
  | 'no-match'
  | 'no-sibling'
  | 'no-attribute'
  | 'several-matches'
  | 'needless-arguments'
  | 'impossible'
  | 'unsavable';

export interface TransformMessage extends Source {
  severity: 'error' | 'warning';
  cause: MessageCause;
  /** One or two whole sentences. */
  message: string;
}

/**
 * `failed` means that Microsoft's engine reports an error, so that a build writes no file. `unknown` means that the
 * transform imports code, which the studio cannot run. In both cases the text holds only the changes that did work.
 */
export type TransformOutcome = 'applied' | 'failed' | 'unknown';

export interface Transformed {
  outcome: TransformOutcome;
  text: string;
  messages: TransformMessage[];
  /** They cover the whole text, in order. `sourceOf` looks a range up. */
  origins: TextOrigin[];
}

/** Stops one element of a transform. The others are still applied. */
export class TransformError extends Error {
  constructor(
    readonly reason: MessageCause,
    message: string,
    readonly range?: Range,
  ) {
    super(message);
  }
}

/** What happened at one element with an xdt:Transform. */
export interface Step {
  element: XmlElement;
  /** The root of the document in which the step searched. It may lack earlier changes that lie off the step's path. */
  before: XmlElement | undefined;
  /** `isSuppressed` marks a warning that xdt:SupressWarnings keeps out of the build's log. */
  messages: (TransformMessage & { isSuppressed?: boolean })[];
}
