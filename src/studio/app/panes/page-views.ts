import { addToFocus, useFocus } from '../../store/focus';
import { onChange } from '../../store/on-change';
import { choosePageView, usePage, type PageView, type PaneId } from '../../store/page';
import { recall } from '../../ui/web-storage';

/** A resizable place on a wide screen. Its panes are tabs. */
export interface Slot {
  /** The width is in percent of the row. */
  width: number;
  panes: [PaneId, ...PaneId[]];
}

export interface PaneRow {
  /** The sizes that the user drags are stored under this id. A row that two views share stays mounted between them. */
  id: string;
  /** The height is in percent of the page. */
  height: number;
  slots: Slot[];
}

/** In a low window, the events need a larger share of the height to show any. */
function upperRowHeight(): number {
  if (innerHeight < 560) return 50;
  return innerHeight < 800 ? 60 : 66.5;
}

const CONFIG_ROW: PaneRow = {
  id: 'config-row',
  height: upperRowHeight(),
  slots: [
    { width: 40, panes: ['flow', 'matrix', 'start-up', 'forecast', 'replay', 'compare'] },
    { width: 25, panes: ['inspector'] },
    { width: 35, panes: ['xml'] },
  ],
};

const RUN_ROW: PaneRow = {
  id: 'run-row',
  height: 100 - CONFIG_ROW.height,
  slots: [
    { width: 31, panes: ['events'] },
    { width: 34, panes: ['why'] },
    { width: 35, panes: ['output', 'files', 'internal-log'] },
  ],
};

/** The Focus view has no rows, since its panes depend on the task. */
export const PAGE_VIEWS: Record<PageView, { title: string; help: string; rows?: PaneRow[] }> = {
  studio: { title: 'Studio', help: 'The config above, and its run below', rows: [CONFIG_ROW, RUN_ROW] },
  edit: { title: 'Edit', help: 'The whole height for Flow, the Inspector and the XML', rows: [CONFIG_ROW] },
  focus: {
    title: 'Present',
    help: 'Flow in large type, with the events and their output',
  },
};

export const PAGE_VIEW_IDS = Object.keys(PAGE_VIEWS) as PageView[];

export function panesOf(view: PageView): PaneId[] {
  const { rows } = PAGE_VIEWS[view];
  if (!rows) return ['flow', ...useFocus.getState().panes];
  return rows.flatMap(({ slots }) => slots).flatMap(({ panes }) => panes);
}

/** Starts in the view of the last visit, and makes room for a missing pane that is asked for. */
export function followPageView(): void {
  const remembered = PAGE_VIEW_IDS.find((id) => id === recall('localStorage', 'view'));
  if (remembered) choosePageView(remembered);
  onChange(usePage, ['recentPanes'], ({ pageView, recentPanes: [latest] }) => {
    if (!latest || panesOf(pageView).includes(latest)) return;
    if (pageView === 'focus') addToFocus(latest);
    else choosePageView('studio');
  });
}
