import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { EventGroup } from '../../../analysis/explain/buffer-reports';
import { useIsFocusView } from '../../store/focus';
import { useResults } from '../../store/results';
import { selectEvent } from '../../store/selection';
import './buffer-report.css';

const MAX_UNFOLDED = 5;

function Group({ group, note, isLost }: { group: EventGroup; note?: string; isLost?: boolean }): ReactNode {
  // In the Focus view, the room belongs to what was written.
  const isFocusView = useIsFocusView();
  return (
    <details className="buffer-note" data-lost={isLost} open={!isFocusView && group.events.length <= MAX_UNFOLDED}>
      <summary>
        <b>{group.title}</b> {note}
      </summary>
      {group.unlisted > 0 && <p className="hint">{group.unlisted.toLocaleString('en')} earlier ones, then:</p>}
      {group.events.map(({ id, text }, index) => (
        <Button key={index} className="code clipped" onPress={() => selectEvent(id)}>
          {text}
        </Button>
      ))}
    </details>
  );
}

/** Shows what an appender's buffer holds, what will release it, and what a crash lost. */
export default function BufferContents({ appender }: { appender: string }): ReactNode {
  const report = useResults(({ buffers }) => buffers.find((one) => one.appender === appender));
  return (
    <>
      {report?.lost && <Group group={report.lost} isLost />}
      {report?.held && <Group group={report.held} note={report.release} />}
    </>
  );
}
