import type { ReactNode } from 'react';
import { choosePageView, usePage, type PageView } from '../../store/page';
import { Segments } from '../../ui/Segments';
import { PAGE_VIEW_IDS, PAGE_VIEWS } from '../panes/page-views';

const OPTIONS = Object.fromEntries<ReactNode>(
  PAGE_VIEW_IDS.map((id) => [
    id,
    <span key={id} title={PAGE_VIEWS[id].help}>
      {PAGE_VIEWS[id].title}
    </span>,
  ]),
) as Record<PageView, ReactNode>;

export function ViewSwitch(): ReactNode {
  const view = usePage(({ pageView }) => pageView);
  return <Segments label="View" options={OPTIONS} value={view} onChange={choosePageView} />;
}
