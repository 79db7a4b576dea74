import { ChevronsLeftRight, ChevronsRightLeft } from 'lucide-react';
import { Fragment, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { usePanes } from '../state/panes';
import { CONFIG_ROW, RUN_ROW, type Slot } from './pane-list';
import { PaneFrame } from './PaneFrame';
import { useSizes } from './use-sizes';

const RAIL_WIDTH = 34;
/** In percent. In a low window the events need a larger share to show any. */
const UPPER_SHARE = innerHeight < 560 ? 50 : innerHeight < 800 ? 60 : 65;
const narrowScreen = matchMedia('(width < 1100px)');

function watchWidth(onChange: () => void): () => void {
  narrowScreen.addEventListener('change', onChange);
  return () => narrowScreen.removeEventListener('change', onChange);
}

function SlotPanel({ slot: { panes, width } }: { slot: Slot }): ReactNode {
  const panel = usePanelRef();
  const [isCollapsed, setCollapsed] = useState(false);
  const { id, title } = panes[0];

  useEffect(
    () =>
      usePanes.subscribe(({ recent }) => {
        if (panes.some((pane) => pane.id === recent[0])) panel.current?.expand();
      }),
    [panes, panel],
  );

  const Icon = isCollapsed ? ChevronsLeftRight : ChevronsRightLeft;
  return (
    <Panel
      id={`slot-${id}`}
      className="slot"
      panelRef={panel}
      defaultSize={`${width}%`}
      minSize={240}
      collapsible
      collapsedSize={RAIL_WIDTH}
      onResize={({ inPixels }) => setCollapsed(inPixels < 2 * RAIL_WIDTH)}
    >
      <div className="pane" data-collapsed={isCollapsed || undefined}>
        <PaneFrame panes={panes}>
          {/* One button in both states, so that it keeps the focus. */}
          <Button
            className="icon-button collapse"
            aria-label={`${isCollapsed ? 'Expand' : 'Collapse'} ${title}`}
            onPress={() => (isCollapsed ? panel.current?.expand() : panel.current?.collapse())}
          >
            <Icon size={14} />
            {isCollapsed && <span>{title}</span>}
          </Button>
        </PaneFrame>
      </div>
    </Panel>
  );
}

function WideRow({ slots }: { slots: Slot[] }): ReactNode {
  const sizes = useSizes(slots.map(({ panes }) => `slot-${panes[0].id}`));
  return (
    <Group {...sizes}>
      {slots.map((slot, index) => (
        <Fragment key={slot.panes[0].id}>
          {index > 0 && <Separator className="separator" aria-label={`Resize ${slots[index - 1]?.panes[0].title}`} />}
          <SlotPanel slot={slot} />
        </Fragment>
      ))}
    </Group>
  );
}

function Row({ slots }: { slots: Slot[] }): ReactNode {
  const isNarrow = useSyncExternalStore(watchWidth, () => narrowScreen.matches);
  return isNarrow ? <PaneFrame panes={slots.flatMap(({ panes }) => panes)} /> : <WideRow slots={slots} />;
}

export function Layout(): ReactNode {
  const sizes = useSizes(['config-row', 'run-row']);
  return (
    <Group orientation="vertical" {...sizes}>
      <Panel
        id="config-row"
        className="slot"
        defaultSize={`${UPPER_SHARE}%`}
        minSize={120}
        collapsible
        collapsedSize={37}
      >
        <Row slots={CONFIG_ROW} />
      </Panel>
      <Separator className="separator" aria-label="Resize the rows" />
      <Panel
        id="run-row"
        className="slot"
        defaultSize={`${100 - UPPER_SHARE}%`}
        minSize={120}
        collapsible
        collapsedSize={37}
      >
        <Row slots={RUN_ROW} />
      </Panel>
    </Group>
  );
}
