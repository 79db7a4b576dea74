import { Suspense, useState, type ReactNode } from 'react';
import { useFocus } from '../../store/focus';
import { usePage, type PaneId } from '../../store/page';
import { useViewState } from '../../store/view';
import { Boundary } from '../../ui/Boundary';
import { PaneToolsElement } from '../../ui/PaneTools';
import { panelIdOf, PaneTabs, tabIdOf } from './PaneTabs';
import { PANES, type PaneInfo } from './pane-list';

function PaneBody({ pane: { title, Content, staysLive, needsNoView, reveals } }: { pane: PaneInfo }): ReactNode {
  const isReady = useViewState(({ view, failure }) => view !== undefined || (needsNoView && failure !== undefined));
  const hasFailed = useViewState(({ failure }) => failure !== undefined);
  const isStale = useViewState(({ view, failure }) => !staysLive && (view?.broken || failure !== undefined));
  const isHidden = useFocus(
    (focus) => reveals && (reveals === 'levels' ? focus.areLevelsConcealed : focus.isConcealed),
  );
  if (isHidden) return <p className="empty">Hidden until you have answered.</p>;
  return (
    <div className="pane-body" role="group" aria-disabled={isStale || undefined}>
      <Boundary name={title}>
        <Suspense fallback={<p className="empty">Loading…</p>}>
          {isReady ? <Content /> : <p className="empty">{hasFailed ? 'Nothing to show.' : 'Loading…'}</p>}
        </Suspense>
      </Boundary>
    </div>
  );
}

interface PaneFrameProps {
  panes: PaneId[];
  /** These are drawn at the end of the header. */
  children?: ReactNode;
}

/** Draws a landmark with a header. When there are several panes, they share it as tabs. */
export function PaneFrame({ panes, children }: PaneFrameProps): ReactNode {
  const [tools, setTools] = useState<HTMLElement | null>(null);
  const frontId = usePage(({ recentPanes }) => recentPanes.find((id) => panes.includes(id))) ?? panes[0];
  if (!frontId) return null;
  const front = PANES[frontId];

  const header = (title: ReactNode): ReactNode => (
    <div className="pane-header">
      {title}
      <div className="pane-tools" ref={setTools} />
      {children}
    </div>
  );
  const body = (
    <PaneToolsElement value={tools}>
      <PaneBody key={frontId} pane={front} />
    </PaneToolsElement>
  );
  if (panes.length === 1) {
    return (
      <section className="pane" aria-label={front.title} data-pane={frontId}>
        {header(<h2 className={front.hasOwnTitle ? 'visually-hidden' : undefined}>{front.title}</h2>)}
        {body}
      </section>
    );
  }
  return (
    <section className="pane" aria-label={front.title} data-pane={frontId}>
      <h2 className="visually-hidden">{front.title}</h2>
      {header(<PaneTabs panes={panes} front={frontId} />)}
      <div id={panelIdOf(frontId)} className="pane" role="tabpanel" aria-labelledby={tabIdOf(frontId)}>
        {body}
      </div>
    </section>
  );
}
