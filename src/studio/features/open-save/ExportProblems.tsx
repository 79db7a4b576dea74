import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { describePlace } from '../../../text/describe-place';
import { useProblems, type Problem } from '../../store/problems';
import { SeverityIcon } from '../../ui/marks';
import { goToPlace } from '../shared/go-to-place';

const MAX_SHOWN = 3;

/** Lists the open file's errors and warnings. A link closes the dialog and goes to the line. */
export function ExportProblems({ onClose }: { onClose: () => void }): ReactNode {
  const { problems, request, failure } = useProblems();
  const faults = (['error', 'warning'] as const).flatMap((severity) =>
    problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => ({ ...problem, severity, place: problem.source ?? problem.place })),
  );
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? faults : faults.slice(0, MAX_SHOWN);
  const goTo = ({ place }: Problem): void => {
    onClose();
    // The dialog gives the focus back a frame after it closes, and the editor must take it after that.
    requestAnimationFrame(() => requestAnimationFrame(() => goToPlace(place)));
  };
  if (failure) return <p>The config could not be checked. {failure}</p>;
  if (faults.length === 0) return <p className="muted">{request ? 'No errors or warnings.' : 'Checking…'}</p>;
  return (
    <div role="group" aria-label="Still wrong">
      <h3>Still wrong in {request?.host?.environment?.name ?? 'the open file'}</h3>
      <ul className="messages">
        {shown.map((problem) => (
          <li key={`${problem.id} ${problem.code}`}>
            <SeverityIcon severity={problem.severity} />
            <span>
              {problem.message}{' '}
              <Button
                className="link"
                aria-label={`Go to ${describePlace(problem.place)}`}
                onPress={() => goTo(problem)}
              >
                {describePlace(problem.place)}
              </Button>
            </span>
          </li>
        ))}
      </ul>
      {faults.length > MAX_SHOWN && (
        <Button className="link" onPress={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${faults.length}`}
        </Button>
      )}
    </div>
  );
}
