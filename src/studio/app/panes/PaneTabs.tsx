import { Suspense, type KeyboardEvent, type ReactNode } from 'react';
import { showPane, type PaneId } from '../../store/page';
import { PANES } from './pane-list';

export const tabIdOf = (id: PaneId): string => `tab-${id}`;
export const panelIdOf = (id: PaneId): string => `panel-${id}`;

/** This tab list is written by hand, since react-aria's would put all of its collection code in the first download. */
export function PaneTabs({ panes, front }: { panes: PaneId[]; front: PaneId }): ReactNode {
  const onKeyDown = (press: KeyboardEvent): void => {
    // Alt and an arrow go through the browser's history.
    if (press.altKey || press.ctrlKey || press.metaKey) return;
    const at = panes.indexOf(front);
    const moves = new Map(Object.entries({ ArrowLeft: at - 1, ArrowRight: (at + 1) % panes.length, Home: 0, End: -1 }));
    const index = moves.get(press.key);
    const next = index === undefined ? undefined : panes.at(index);
    if (!next) return;
    press.preventDefault();
    showPane(next);
    document.getElementById(tabIdOf(next))?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label="Panes" onKeyDown={onKeyDown}>
      {panes.map((id) => {
        const { title, Badge } = PANES[id];
        const isFront = id === front;
        return (
          <div
            key={id}
            id={tabIdOf(id)}
            className="tab"
            role="tab"
            aria-selected={isFront}
            aria-controls={isFront ? panelIdOf(id) : undefined}
            tabIndex={isFront ? 0 : -1}
            onClick={() => showPane(id)}
          >
            {title}
            <Suspense>{Badge && <Badge />}</Suspense>
          </div>
        );
      })}
    </div>
  );
}
