import { Suspense, useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { showPane, usePanes } from '../state/panes';
import { useViewState } from '../state/view';
import { ToolsElement } from '../ui/PaneTools';
import { Boundary } from './Boundary';
import type { PaneInfo } from './pane-list';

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

interface PaneFrameProps {
  panes: PaneInfo[];
  /** The end of the header. */
  children?: ReactNode;
}

/** A landmark with a header. Several panes share it as tabs. */
export function PaneFrame({ panes, children }: PaneFrameProps): ReactNode {
  const [tools, setTools] = useState<HTMLElement | null>(null);
  const frontId = usePanes(({ recent }) => recent.find((id) => panes.some((pane) => pane.id === id)));
  const front = panes.find(({ id }) => id === frontId) ?? panes[0];
  if (!front) return null;

  const header = (title: ReactNode): ReactNode => (
    <div className="pane-header">
      {title}
      <div className="pane-tools" ref={setTools} />
      {children}
    </div>
  );
  const body = (
    <ToolsElement value={tools}>
      <PaneBody key={front.id} pane={front} />
    </ToolsElement>
  );
  if (panes.length === 1) {
    return (
      <section className="pane" aria-label={front.title} data-pane={front.id}>
        {header(<h2 className={front.hasOwnTitle ? 'visually-hidden' : undefined}>{front.title}</h2>)}
        {body}
      </section>
    );
  }
  return (
    <section className="pane" aria-label={front.title} data-pane={front.id}>
      <h2 className="visually-hidden">{front.title}</h2>
      <Tabs className="pane" selectedKey={front.id} onSelectionChange={(id) => showPane(String(id))}>
        {header(
          <TabList className="tabs" aria-label="Panes">
            {panes.map(({ id, title, Badge }) => (
              <Tab key={id} id={id} className="tab">
                {title}
                <Suspense>{Badge && <Badge />}</Suspense>
              </Tab>
            ))}
          </TabList>,
        )}
        <TabPanel key={front.id} id={front.id} className="pane">
          {body}
        </TabPanel>
      </Tabs>
    </section>
  );
}
