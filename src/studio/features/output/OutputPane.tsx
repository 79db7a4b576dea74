import { lazy, Suspense, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { OutputEntry } from '../../../engine/trace';
import type { OutputView } from '../../../views/view-model';
import { useIsFocusView } from '../../store/focus';
import { useTakenSoFar } from '../../store/route-progress';
import { selectEvent } from '../../store/selection';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import { useZoomToFit, type ZoomRange } from '../../ui/use-zoom-to-fit';
import { MomentBanner } from '../shared/MomentBanner';
import { askWhyNot } from '../shared/ask-why-not';
import { BufferNote } from './BufferNote';
import { Entries } from './Entries';
import { blocksOf, entriesOf, isLong, LINE_HEIGHT, type Block } from './blocks';
import { revealCurrent } from './reveal';
import './output.css';

const VirtualBlocks = lazy(() => import('./VirtualBlocks'));

const MAX_FILES = 4;
const FOCUS_ZOOM: ZoomRange = { least: 0.8, most: 1.25, width: 290 };

function Heading({ output: { name, files, remark } }: { output: OutputView }): ReactNode {
  const missing = useView(({ why }) =>
    why?.route.hops.some((hop) => hop.appender === name && !hop.stopped) ? undefined : why?.event,
  );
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
      {missing !== undefined && (
        <Button
          className="link why-not"
          aria-label={`Why not here? The selected event is not in ${name}`}
          onPress={() => askWhyNot(missing, name)}
        >
          Why not here?
        </Button>
      )}
    </div>
  );
}

/** The worker sends the entries around the selected event, so selecting the one at the edge brings the next. */
function MoreEntriesLink({
  count,
  side,
  edge,
}: {
  count: number;
  side: string;
  edge: OutputEntry | undefined;
}): ReactNode {
  return (
    count > 0 && (
      <Button className="link output-note" onPress={() => selectEvent(edge?.events[0])}>
        {count.toLocaleString('en')} {side}…
      </Button>
    )
  );
}

function OutputBlock({ block, event }: { block: Block; event: number | undefined }): ReactNode {
  const { output, start, end } = block;
  const entries = entriesOf(block);
  const taken = useTakenSoFar(output.name);
  const awaited =
    taken === undefined ? [] : output.entries.filter(({ events }) => events.includes(event ?? -1)).slice(taken);
  const element = useRef<HTMLDivElement>(null);
  // The line that the travelling event has just written comes into sight.
  useEffect(() => {
    if (taken) element.current?.querySelectorAll('[aria-current]')[taken - 1]?.scrollIntoView({ block: 'nearest' });
  }, [taken]);
  const [isFirst, isLast] = [start === output.first, end === output.end];
  const startsShutdown = start < end && start === Math.max(output.beforeShutdown, output.first);
  return (
    <div
      ref={element}
      className="output-block"
      role="group"
      aria-label={output.name}
      data-continues={!isLast || undefined}
      data-continued={!isFirst || undefined}
    >
      {isFirst && <Heading output={output} />}
      {isFirst && <BufferNote appender={output.name} />}
      {isFirst && <MoreEntriesLink count={output.first} side="earlier" edge={entries[0]} />}
      {startsShutdown && <p className="hint output-note">When the application stops:</p>}
      {entries.length > 0 ? (
        <Entries
          appender={output.name}
          medium={output.medium}
          entries={entries}
          before={output.entries[start - output.first - 1]}
          event={event}
          awaited={awaited}
        />
      ) : (
        <div style={{ height: (end - start) * LINE_HEIGHT }} />
      )}
      {isLast && <MoreEntriesLink count={output.total - end} side="later" edge={entries.at(-1)} />}
    </div>
  );
}

export function OutputPane(): ReactNode {
  const outputs = useView((view) => view.outputs);
  const clock = useView((view) => view.clock);
  const event = useView((view) => view.why?.event);
  const blocks = useMemo(() => blocksOf(outputs), [outputs]);
  const scroller = useRef<HTMLDivElement>(null);
  const isVirtual = isLong(outputs);
  useZoomToFit(scroller, useIsFocusView() && !isVirtual ? FOCUS_ZOOM : undefined);
  const draw = (block: Block, key?: number): ReactNode => <OutputBlock key={key} block={block} event={event} />;

  useEffect(() => {
    const frame = requestAnimationFrame(() => !isVirtual && scroller.current && revealCurrent(scroller.current));
    return () => cancelAnimationFrame(frame);
  }, [event, isVirtual]);

  return (
    <div className="output scroll" ref={scroller} tabIndex={0}>
      <PaneTools>
        <span className="hint code push clipped" title="The simulated clock">
          {clock}
        </span>
      </PaneTools>
      <MomentBanner />
      {blocks.length === 0 && <p className="empty">There is no appender, so nothing is written.</p>}
      {isVirtual ? (
        <Suspense>
          <VirtualBlocks blocks={blocks} event={event}>
            {draw}
          </VirtualBlocks>
        </Suspense>
      ) : (
        blocks.map(draw)
      )}
    </div>
  );
}
