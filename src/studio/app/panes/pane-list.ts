import { lazy, type ComponentType } from 'react';
import { EventsPane } from '../../features/events/EventsPane';
import { OutputPane } from '../../features/output/OutputPane';
import type { PaneId } from '../../store/page';
import { withDetail } from '../../store/view';

export interface PaneInfo {
  /** The title names the pane's tab and its landmark. */
  title: string;
  Content: ComponentType;
  /** The badge follows the title in the pane's tab. */
  Badge?: ComponentType;
  /** The pane draws a heading of its own in the header, so its title is hidden. */
  hasOwnTitle?: boolean;
  /** The pane is not dimmed while the XML is malformed. */
  staysLive?: boolean;
  /** The pane is shown even when the worker could make no view of the config. */
  needsNoView?: boolean;
  /** What the pane would give away. It is hidden while that is concealed for a prediction. */
  reveals?: 'outcomes' | 'levels';
}

const Flow = lazy(() => import('../../features/flow/FlowPane'));
const Matrix = lazy(() => import('../../features/matrix/MatrixPane'));
const StartUp = lazy(() => import('../../features/start-up/StartUpPane'));
const Forecast = lazy(() => import('../../features/forecast/ForecastPane'));
const Replay = lazy(() => import('../../features/replay/ReplayPane'));
const Compare = lazy(() => import('../../features/compare/ComparePane'));
const Inspector = lazy(() => withDetail('inspection', import('../../features/inspector/InspectorPane')));
const Xml = lazy(() => import('./XmlPane'));
// A tab has no room for an error, so a badge that fails to load is left out.
const ProblemCount = lazy<ComponentType>(() =>
  import('../../features/problems/ProblemCount').catch(() => ({ default: () => null })),
);
const Problems = lazy(async () => ({ default: (await import('../../features/problems/ProblemList')).ProblemList }));
const Why = lazy(() => withDetail('explanation', import('../../features/why/WhyPane')));
const Files = lazy(() => import('../../features/files/FilesPane'));
const InternalLog = lazy(() => import('../../features/output/InternalLog'));

const paneList = {
  flow: { title: 'Flow', Content: Flow },
  matrix: { title: 'Matrix', Content: Matrix, reveals: 'outcomes' },
  'start-up': { title: 'Start-up', Content: StartUp },
  forecast: { title: 'Forecast', Content: Forecast, reveals: 'outcomes' },
  replay: { title: 'Replay', Content: Replay, reveals: 'outcomes' },
  compare: { title: 'Compare', Content: Compare, reveals: 'outcomes' },
  inspector: { title: 'Inspector', Content: Inspector, hasOwnTitle: true, reveals: 'levels' },
  xml: { title: 'XML', Content: Xml, Badge: ProblemCount, staysLive: true, needsNoView: true },
  // Only the Focus view has this pane. The other views list the problems under the XML.
  problems: { title: 'Problems', Content: Problems, staysLive: true, needsNoView: true, reveals: 'outcomes' },
  events: { title: 'Events', Content: EventsPane, staysLive: true },
  why: { title: 'Why', Content: Why, reveals: 'outcomes' },
  output: { title: 'Output', Content: OutputPane, reveals: 'outcomes' },
  files: { title: 'Files', Content: Files, reveals: 'outcomes' },
  'internal-log': { title: 'Internal log', Content: InternalLog, reveals: 'outcomes' },
} satisfies Record<string, PaneInfo>;

// This makes the keys above the only ids that `showPane` accepts.
declare module '../../store/page' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the store's interface
  interface RegisteredPanes extends Record<keyof typeof paneList, true> {}
}

export const PANES: Record<PaneId, PaneInfo> = paneList;
