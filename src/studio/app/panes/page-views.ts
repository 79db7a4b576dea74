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

export const PAGE_VIEWS: Record<PageView, { title: string; help: string; rows: PaneRow[] }> = {
  studio: { title: 'Studio', help: 'The config above, and its run below', rows: [CONFIG_ROW, RUN_ROW] },
  edit: { title: 'Edit', help: 'The whole height for Flow, the Inspector and the XML', rows: [CONFIG_ROW] },
  focus: {
    title: 'Present',
    help: 'Flow in large type, with the events and their output',
    rows: [CONFIG_ROW, RUN_ROW],
  },
};

export const PAGE_VIEW_IDS = Object.keys(PAGE_VIEWS) as PageView[];

export function panesOf(view: PageView): PaneId[] {
  return PAGE_VIEWS[view].rows.flatMap(({ slots }) => slots).flatMap(({ panes }) => panes);
}

/** Starts in the view of the last visit, and goes to Studio, which has every pane, when a missing one is asked for. */
export function followPageView(): void {
  const remembered = PAGE_VIEW_IDS.find((id) => id === recall('localStorage', 'view'));
  if (remembered) choosePageView(remembered);
  onChange(usePage, ['recentPanes'], ({ pageView, recentPanes: [latest] }) => {
    if (latest && !panesOf(pageView).includes(latest)) choosePageView('studio');
  });
}
