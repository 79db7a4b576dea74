import type { ReactNode } from 'react';
import { choosePageView, usePage, type PageView } from '../../store/page';
import { Segments } from '../../ui/Segments';
import { PAGE_VIEW_IDS, PAGE_VIEWS } from '../panes/page-views';

export function ViewSwitch(): ReactNode {
  const view = usePage(({ pageView }) => pageView);
  const hasTask = usePage(({ ownView }) => ownView !== undefined);
  const options = Object.fromEntries<ReactNode>(
    PAGE_VIEW_IDS.map((id) => [
      id,
      <span key={id} title={PAGE_VIEWS[id].help}>
        {id === 'focus' && hasTask ? 'Focus' : PAGE_VIEWS[id].title}
      </span>,
    ]),
  ) as Record<PageView, ReactNode>;
  return <Segments label="View" options={options} value={view} onChange={choosePageView} />;
}
