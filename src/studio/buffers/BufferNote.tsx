import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { create } from 'zustand';
import type { BufferReport, EventGroup } from '../../analysis/explain/buffer-reports';
import { queries } from '../../worker/web-client';
import { followRun } from '../state/follow-run';
import { reuse } from '../state/reuse';
import { playedScenario, shownAt } from '../state/scenario';
import { selectEvent, useSelection } from '../state/selection';
import { useViewState } from '../state/view';
import './buffers.css';

const MAX_UNFOLDED = 5;

const useBuffers = create<{ reports: BufferReport[] }>(() => ({ reports: [] }));

followRun(async (text, isPlayed) => {
  const { scenario } = shownAt(playedScenario(), useSelection.getState().moment);
  const isHolding = useViewState.getState().view?.appenders.some(({ held }) => held > 0);
  const mayReport = isHolding || scenario.steps.some((step) => 'restart' in step || 'reload' in step);
  const reports = isPlayed && mayReport ? await queries('buffers').reports(text, scenario) : [];
  useBuffers.setState((before) => ({ reports: reuse(before.reports, reports) }));
});

function Group({ group, note, isLost }: { group: EventGroup; note?: string; isLost?: boolean }): ReactNode {
  return (
    <details className="buffer-note" data-lost={isLost} open={group.events.length <= MAX_UNFOLDED}>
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

/** What an appender's buffer holds, what will release it, and what a crash lost. */
export default function BufferNote({ appender }: { appender: string }): ReactNode {
  const report = useBuffers(({ reports }) => reports.find((one) => one.appender === appender));
  return (
    <>
      {report?.lost && <Group group={report.lost} isLost />}
      {report?.held && <Group group={report.held} note={report.release} />}
    </>
  );
}
