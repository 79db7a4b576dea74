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
const Why = lazy(() => withDetail('explanation', import('../../features/why/WhyPane')));
const Files = lazy(() => import('../../features/files/FilesPane'));
const InternalLog = lazy(() => import('../../features/output/InternalLog'));

const paneList = {
  flow: { title: 'Flow', Content: Flow },
  matrix: { title: 'Matrix', Content: Matrix },
  'start-up': { title: 'Start-up', Content: StartUp },
  forecast: { title: 'Forecast', Content: Forecast },
  replay: { title: 'Replay', Content: Replay },
  compare: { title: 'Compare', Content: Compare },
  inspector: { title: 'Inspector', Content: Inspector, hasOwnTitle: true },
  xml: { title: 'XML', Content: Xml, Badge: ProblemCount, staysLive: true, needsNoView: true },
  events: { title: 'Events', Content: EventsPane, staysLive: true },
  why: { title: 'Why', Content: Why },
  output: { title: 'Output', Content: OutputPane },
  files: { title: 'Files', Content: Files },
  'internal-log': { title: 'Internal log', Content: InternalLog },
} satisfies Record<string, PaneInfo>;

// This makes the keys above the only ids that `showPane` accepts.
declare module '../../store/page' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the store's interface
  interface RegisteredPanes extends Record<keyof typeof paneList, true> {}
}

export const PANES: Record<PaneId, PaneInfo> = paneList;

/** A resizable place on a wide screen. Its panes are tabs. */
export interface Slot {
  /** The width is in percent of the row. */
  width: number;
  panes: [PaneId, ...PaneId[]];
}

export interface PaneRow {
  /** The sizes that the user drags are stored under this id. */
  id: string;
  /** The height is in percent of the page. */
  height: number;
  slots: Slot[];
}

/** In a low window, the events need a larger share of the height to show any. */
function upperRowHeight(): number {
  if (innerHeight < 560) return 50;
  return innerHeight < 800 ? 60 : 65;
}

/** The config is above and its run is below. */
export const STUDIO_LAYOUT: PaneRow[] = [
  {
    id: 'config-row',
    height: upperRowHeight(),
    slots: [
      { width: 40, panes: ['flow', 'matrix', 'start-up', 'forecast', 'replay', 'compare'] },
      { width: 25, panes: ['inspector'] },
      { width: 35, panes: ['xml'] },
    ],
  },
  {
    id: 'run-row',
    height: 100 - upperRowHeight(),
    slots: [
      { width: 31, panes: ['events'] },
      { width: 34, panes: ['why'] },
      { width: 35, panes: ['output', 'files', 'internal-log'] },
    ],
  },
];

export function panesOf(rows: PaneRow[]): PaneId[] {
  return rows.flatMap(({ slots }) => slots).flatMap(({ panes }) => panes);
}
