import type { Start } from '../../engine/application';
import type { Place } from '../../xml/range';
import type { PlayedScenario } from '../run/play';

export const APPLICATION_KINDS = ['console', 'aspnet', 'aspnet-core'] as const;
export const FORMS = ['attribute', 'file', 'watch', 'section', 'settings', 'basic', 'provider', 'none'] as const;

export type ApplicationKind = (typeof APPLICATION_KINDS)[number];
/** The way in which the application tells log4net to configure itself. */
export type Form = (typeof FORMS)[number];

/** What the user says about the application. A form ignores the fields that it has no use for. */
export interface Setup {
  application: ApplicationKind;
  form: Form;
  /** The file name in the code. If it is absent, the open file's name is used. */
  file?: string;
  /** The attribute's ConfigFileExtension. */
  extension?: string;
  watch?: boolean;
  /** The code passes the name as it is, without the application's folder. */
  isRelative?: boolean;
  workingDirectory?: string;
  /** The build leaves the open file in the project's folder. */
  isLeftBehind?: boolean;
  /** Another assembly calls log4net before the one with the attribute does. */
  isLibraryFirst?: boolean;
  /** The application's config points to the open file with configSource. */
  isLinked?: boolean;
  /** The events are played with this start-up. It is absent until the user makes a choice for the open file. */
  drivesRun?: boolean;
}

/** A scenario that is played in an application with this `setup`, where the open file has this name. */
export interface StartedScenario extends PlayedScenario {
  setup?: Setup;
  fileName?: string;
}

/** One attempt of log4net to read a file. */
export interface Read {
  by: 'attribute' | 'settings' | 'call' | 'section';
  path: string;
  isWatched: boolean;
  isOpenFile: boolean;
}

export interface Finding {
  code: string;
  /** An error keeps the open config from being loaded. */
  severity: 'error' | 'warning' | 'note';
  text: string;
  place?: Place;
}

export interface Snippet {
  id: 'attribute' | 'code' | 'config' | 'project';
  /** Says where in the project the text goes. */
  title: string;
  text: string;
}

/** A rule that holds for the chosen form, and that the studio cannot check for the user. */
export interface Background {
  title: string;
  text: string;
  code?: string;
}

export interface StartUp {
  /** What becomes of the open file. `overlaid` means that it is loaded, and then another file is applied over it. */
  verdict: 'loaded' | 'overlaid' | 'not-loaded';
  /** Saving the open file where it is deployed reconfigures the running application. */
  reloads: boolean;
  /** When a run reads the open file. A file without a usable section is read all the same, since a reload may mend it. */
  reading: Start['reads'];
  /** The files that log4net tries to read, in order. */
  reads: Read[];
  isApplicationConfig: boolean;
  /** The file name in force, whether the setup gives it or not. The same holds for `workingDirectory`. */
  file: string;
  workingDirectory: string;
  /** The file name is resolved against `workingDirectory`. */
  startsAtWorkingDirectory: boolean;
  findings: Finding[];
  snippets: Snippet[];
  background: Background[];
}
