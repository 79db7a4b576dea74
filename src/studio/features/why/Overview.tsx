import { useMemo, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useShallow } from 'zustand/shallow';
import { useDocument } from '../../store/document';
import { showPane } from '../../store/page';
import { useProblems } from '../../store/problems';
import { useView, useViewState } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import { PhraseText } from '../../ui/marks';
import { overviewLines } from './overview-lines';

/** Why shows this while no event is selected. */
export function Overview(): ReactNode {
  const view = useViewState(
    useShallow(
      ({ view }) =>
        view && { root: view.root, appenders: view.appenders, threshold: view.threshold, steps: view.steps },
    ),
  );
  const lines = useMemo(() => (view ? overviewLines(view) : []), [view]);
  const hasEvents = useView(({ steps }) => steps.some(({ kind }) => kind === 'event'));
  const hasUnknowns = useProblems(({ problems }) => problems.some(({ lookup }) => lookup));
  const hasStartUp = useDocument(({ inputs }) => inputs.setup?.drivesRun);
  return (
    <div className="overview scroll" tabIndex={0}>
      <PaneTools>
        <span className="muted clipped" role="status">
          The whole config{hasUnknowns && ' (rests on an unknown)'}
        </span>
      </PaneTools>
      <p className="muted">
        {hasEvents ? 'Click' : 'Fire'} an event to follow it, or see every route in{' '}
        <Button className="link" onPress={() => showPane('matrix')}>
          the matrix
        </Button>
        .
      </p>
      <ul>
        {hasStartUp && <li>This holds only if the start-up that you chose loads the config. See Start-up.</li>}
        {lines.map((line, index) => (
          <li key={index}>
            <PhraseText phrase={line} />
          </li>
        ))}
        {hasUnknowns && <li>Problems names values that the studio does not know. They may change this.</li>}
      </ul>
    </div>
  );
}
