import './output.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useMemo, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { OutputView } from '../../analysis/view-model';
import type { OutputEntry } from '../../engine/trace';
import { selectEvent } from '../state/selection';
import { useView } from '../state/view';
import { PaneTools } from '../ui/PaneTools';
import { blocksOf, type Block } from './blocks';
import { Entries } from './Entries';

const MAX_FILES = 4;

function Heading({ output: { name, files, remark } }: { output: OutputView }): ReactNode {
  return (
    <div className="output-head">
      <h3>{name || '(no name)'}</h3>
      {files.slice(0, MAX_FILES).map((file) => (
        <span key={file.path} className="file-chip" title={file.path}>
          {file.name} · {file.size}
        </span>
      ))}
      {files.length > MAX_FILES && <span className="hint">and {files.length - MAX_FILES} more files</span>}
      {remark && <span className="muted">{remark}</span>}
    </div>
  );
}

/** The worker sends the entries around the selected event, so selecting the one at the edge brings the next. */
function Beyond({ count, side, edge }: { count: number; side: string; edge: OutputEntry | undefined }): ReactNode {
  return (
    count > 0 && (
      <Button className="link output-note" onPress={() => selectEvent(edge?.events[0])}>
        {count.toLocaleString('en')} {side}…
      </Button>
    )
  );
}

function OutputBlock({ block, event }: { block: Block; event: number | undefined }): ReactNode {
  const { output, entries, isFirst, isLast, startsShutdown } = block;
  const later = output.total - output.first - output.entries.length;
  return (
    <>
      {isFirst && <Heading output={output} />}
      {isFirst && <Beyond count={output.first} side="earlier" edge={entries[0]} />}
      {startsShutdown && <p className="hint output-note">When the application stops:</p>}
      {entries.length > 0 && <Entries medium={output.medium} entries={entries} event={event} />}
      {isLast && <Beyond count={later} side="later" edge={entries.at(-1)} />}
    </>
  );
}

function isInSight(element: Element, scroller: Element): boolean {
  const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return inner.top >= outer.top && inner.top < outer.bottom - 8;
}

export function OutputPane(): ReactNode {
  const outputs = useView((view) => view.outputs);
  const clock = useView((view) => view.clock);
  const event = useView((view) => view.why?.event);
  const blocks = useMemo(() => blocksOf(outputs), [outputs]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React compiler is not in use
  const list = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => 40 + 19 * (blocks[index]?.entries.length ?? 0),
    overscan: 8,
  });

  const showEvent = useEffectEvent((id: number) => {
    const pane = scroller.current;
    const lines = [...(pane?.querySelectorAll('[aria-current]') ?? [])];
    if (!pane || lines.some((line) => isInSight(line, pane))) return;
    if (lines[0]) return lines[0].scrollIntoView({ block: 'nearest' });
    const index = blocks.findIndex(({ entries }) => entries.some(({ events }) => events.includes(id)));
    if (index < 0) return;
    list.scrollToIndex(index);
    requestAnimationFrame(() => pane.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }));
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => event !== undefined && showEvent(event));
    return () => cancelAnimationFrame(frame);
  }, [event]);

  return (
    <div className="output scroll" ref={scroller} tabIndex={0}>
      <PaneTools>
        <span className="hint code push clipped" title="The simulated clock">
          {clock}
        </span>
      </PaneTools>
      {blocks.length === 0 && <p className="empty">There is no appender, so nothing is written.</p>}
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const block = blocks[index];
          return (
            block && (
              <div
                key={index}
                ref={list.measureElement}
                data-index={index}
                data-continues={!block.isLast || undefined}
                data-continued={!block.isFirst || undefined}
                className="output-block"
                role="group"
                aria-label={block.output.name}
                style={{ top: start }}
              >
                <OutputBlock block={block} event={event} />
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
