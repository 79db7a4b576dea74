import type { Subject } from '../../config/lookup';
import type { HostSettings } from '../../engine/scenario';
import type { Place, Range } from '../../xml/range';

export interface TransformFile {
  path: string;
  text: string;
}

/** An environment with the texts of its transforms, in the order in which they are applied. */
export interface ChosenEnvironment {
  name: string;
  transforms: TransformFile[];
}

/**
 * The host as the page sends it. Every query is given the base file and the host, so the environment reaches them all
 * from here. No scenario file, link or workspace holds this field.
 */
export interface PageHost extends HostSettings {
  environment?: ChosenEnvironment;
}

/** Why an environment's transforms give no result. */
export interface TransformFailure {
  message: string;
  place?: Place;
}

/** What an environment does to one logger or appender. An added or replaced one stands wholly in a transform. */
export interface SubjectChange {
  subject: Subject;
  kind: 'added' | 'replaced' | 'removed' | 'changed';
}

/** What the view says of the environment. Its other ranges are those of the transformed text. */
export interface EnvironmentView {
  name: string;
  /** With a failure, the view is that of the base file. */
  failure?: TransformFailure;
  changes: SubjectChange[];
  /** The subject's XML in the base file. */
  highlight: Range[];
  /** The names of the subject's settings that differ from the base file, removed ones too. */
  changedParts: string[];
  /** The stretches of the subject that a transform wrote, each with its place there. */
  written: { range: Range; place: Place }[];
}
