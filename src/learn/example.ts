import type { HostSettings, Step } from '../engine/scenario';

export interface Example {
  id: string;
  title: string;
  /** A sentence on what the example is for, or on what to look at. */
  purpose: string;
  /** The name of the file, if it is not log4net.config. */
  fileName?: string;
  text: string;
  host?: HostSettings;
  steps: Step[];
  /** The id of the pane that shows its point, when that is not the output. */
  pane?: 'start-up';
}
