import type { HostSettings, Step } from '../engine/scenario';

export interface Example {
  id: string;
  title: string;
  /** What it is for, or what to look at. */
  purpose: string;
  /** When it is not log4net.config. */
  fileName?: string;
  text: string;
  host?: HostSettings;
  steps: Step[];
  /** The id of the pane that shows its point, when that is not the output. */
  pane?: string;
}
