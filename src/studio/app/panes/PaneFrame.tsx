import { Suspense, useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { showPane, usePage, type PaneId } from '../../store/page';
import { useViewState } from '../../store/view';
import { Boundary } from '../../ui/Boundary';
import { PaneToolsElement } from '../../ui/PaneTools';
import { PANES, type PaneInfo } from './pane-list';

function PaneBody({ pane: { title, Content, staysLive, needsNoView } }: { pane: PaneInfo }): ReactNode {
  const isReady = useViewState(({ view, failure }) => view !== undefined || (needsNoView && failure !== undefined));
  const hasFailed = useViewState(({ failure }) => failure !== undefined);
  const isStale = useViewState(({ view, failure }) => !staysLive && (view?.broken || failure !== undefined));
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

function PaneTab({ id }: { id: PaneId }): ReactNode {
  const { title, Badge } = PANES[id];
  return (
    <Tab id={id} className="tab">
      {title}
      <Suspense>{Badge && <Badge />}</Suspense>
    </Tab>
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
      <Tabs className="pane" selectedKey={frontId} onSelectionChange={(id) => showPane(id as PaneId)}>
        {header(
          <TabList className="tabs" aria-label="Panes">
            {panes.map((id) => (
              <PaneTab key={id} id={id} />
            ))}
          </TabList>,
        )}
        <TabPanel key={frontId} id={frontId} className="pane">
          {body}
        </TabPanel>
      </Tabs>
    </section>
  );
}
