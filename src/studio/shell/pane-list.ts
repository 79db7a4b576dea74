import { lazy, type ComponentType } from 'react';
import { EventsPane } from '../events/EventsPane';
import { OutputPane } from '../output/OutputPane';
import { withDetail } from '../state/view';

export interface PaneInfo {
  /** For `showPane`. */
  id: string;
  /** Of its tab and its landmark. */
  title: string;
  Content: ComponentType;
  /** Follows the title in its tab. */
  Badge?: ComponentType;
  /** It puts a heading of its own in its tools. */
  hasOwnTitle?: boolean;
  /** It is not dimmed while the XML is broken. */
  staysLive?: boolean;
  /** It is shown even when the config gave no view at all. */
  needsNoView?: boolean;
}

/** A resizable place on a wide screen. Its panes are tabs. */
export interface Slot {
  /** In percent of the row. */
  width: number;
  panes: [PaneInfo, ...PaneInfo[]];
}

const Flow = lazy(() => import('../flow/FlowPane'));
const Matrix = lazy(() => import('../matrix/MatrixPane'));
const StartUp = lazy(() => import('../start-up/StartUpPane'));
const Forecast = lazy(() => import('../forecast/ForecastPane'));
const Replay = lazy(() => import('../replay/ReplayPane'));
const Compare = lazy(() => import('../compare/ComparePane'));
const Inspector = lazy(() => withDetail('inspection', import('../inspector/InspectorPane')));
const Xml = lazy(() => import('../xml/XmlPane'));
// A tab has no room for a failure, and its pane tells of the same one.
const ProblemCount = lazy<ComponentType>(() =>
  import('../problems/ProblemCount').catch(() => ({ default: () => null })),
);
const Why = lazy(() => withDetail('explanation', import('../why/WhyPane')));
const Files = lazy(() => import('../disk/FilesPane'));
const InternalLog = lazy(() => import('../output/InternalLog'));

export const CONFIG_ROW: Slot[] = [
  {
    width: 40,
    panes: [
      { id: 'flow', title: 'Flow', Content: Flow },
      { id: 'matrix', title: 'Matrix', Content: Matrix },
      { id: 'start-up', title: 'Start-up', Content: StartUp },
      { id: 'forecast', title: 'Forecast', Content: Forecast },
      { id: 'replay', title: 'Replay', Content: Replay },
      { id: 'compare', title: 'Compare', Content: Compare },
    ],
  },
  { width: 25, panes: [{ id: 'inspector', title: 'Inspector', Content: Inspector, hasOwnTitle: true }] },
  {
    width: 35,
    panes: [{ id: 'xml', title: 'XML', Content: Xml, Badge: ProblemCount, staysLive: true, needsNoView: true }],
  },
];

export const RUN_ROW: Slot[] = [
  { width: 31, panes: [{ id: 'events', title: 'Events', Content: EventsPane, staysLive: true }] },
  { width: 34, panes: [{ id: 'why', title: 'Why', Content: Why }] },
  {
    width: 35,
    panes: [
      { id: 'output', title: 'Output', Content: OutputPane },
      { id: 'files', title: 'Files', Content: Files },
      { id: 'internal-log', title: 'Internal log', Content: InternalLog },
    ],
  },
];
