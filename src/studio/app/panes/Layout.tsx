import { ChevronsLeftRight, ChevronsRightLeft } from 'lucide-react';
import { Fragment, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { onChange } from '../../store/on-change';
import { usePage } from '../../store/page';
import { PaneFrame } from './PaneFrame';
import type { PaneRow, Slot } from './page-views';
import { PANES } from './pane-list';
import { useSizes } from './use-sizes';

const RAIL_WIDTH = 34;
const narrowScreen = matchMedia('(width < 1100px)');

function watchWidth(onChange: () => void): () => void {
  narrowScreen.addEventListener('change', onChange);
  return () => narrowScreen.removeEventListener('change', onChange);
}

function SlotPanel({ slot: { panes, width } }: { slot: Slot }): ReactNode {
  const panel = usePanelRef();
  const [isCollapsed, setCollapsed] = useState(false);
  const [id] = panes;
  const { title } = PANES[id];

  useEffect(
    () =>
      onChange(usePage, ['recentPanes'], ({ recentPanes: [latest] }) => {
        if (latest && panes.includes(latest)) panel.current?.expand();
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

function SlotSeparator({ after }: { after: Slot | undefined }): ReactNode {
  return after && <Separator className="separator" aria-label={`Resize ${PANES[after.panes[0]].title}`} />;
}

function WideRow({ slots }: { slots: Slot[] }): ReactNode {
  const sizes = useSizes(slots.map(({ panes }) => `slot-${panes[0]}`));
  return (
    <Group {...sizes}>
      {slots.map((slot, index) => (
        <Fragment key={slot.panes[0]}>
          {index > 0 && <SlotSeparator after={slots[index - 1]} />}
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

/** Arranges any rows of panes. On a narrow screen, all the panes of a row become tabs of one frame. */
export function Layout({ rows }: { rows: PaneRow[] }): ReactNode {
  const sizes = useSizes(rows.map(({ id }) => id));
  const isAlone = rows.length === 1;
  return (
    <Group orientation="vertical" {...sizes}>
      {rows.map(({ id, height, slots }, index) => (
        <Fragment key={id}>
          {index > 0 && <Separator className="separator" aria-label="Resize the rows" />}
          <Panel
            id={id}
            className="slot"
            defaultSize={`${isAlone ? 100 : height}%`}
            minSize={120}
            collapsible={!isAlone}
            collapsedSize={37}
          >
            <Row slots={slots} />
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
