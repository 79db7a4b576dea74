import { Ellipsis } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { applyFix, remediesOf, type Problem } from '../../store/problems';
import { placeText } from '../../store/project-facts';
import { MenuButton } from '../../ui/MenuButton';
import { OverlayButton } from '../../ui/OverlayButton';
import { PathText } from '../shared/FactNote';
import { LineLink } from '../shared/LineLink';
import { ProblemIcon } from '../shared/ProblemMark';

const TestValueDialog = lazy(() => import('./TestValueDialog'));

export function ProblemRow({ problem, onFix }: { problem: Problem; onFix: () => void }): ReactNode {
  const { severity, message, code, place, source, elsewhere, lookup } = problem;
  const [first] = problem.fixes;
  const apply = (fix: number | 'silence'): Promise<void> => {
    onFix();
    return applyFix(problem, fix);
  };
  const others = remediesOf(problem)
    .filter(({ fix }) => fix !== 0)
    .map(({ label, fix }) => ({ label, run: () => apply(fix) }));
  return (
    <li className="problem-row">
      <span aria-hidden>
        <ProblemIcon severity={severity} />
      </span>
      <p>{message}</p>
      <div className="problem-row-foot">
        <span className="problem-row-facts">
          <span className={`severity ${severity}`}>{severity}</span>
          {elsewhere && !source?.file ? <PathText text={placeText(elsewhere)} /> : <LineLink place={source ?? place} />}
          <code>{code}</code>
        </span>
        <span className="problem-row-actions">
          {lookup && (
            <OverlayButton
              kind="dialog"
              className="button"
              overlay={({ onClose }) => <TestValueDialog lookup={lookup} onUse={onFix} onClose={onClose} />}
            >
              Give a test value
            </OverlayButton>
          )}
          {first !== undefined && (
            <Button className="button" onPress={() => void apply(0)}>
              {first}
            </Button>
          )}
          {others.length > 0 && (
            <MenuButton className="icon-button" label={`More for ${code}`} hasArrow={false} items={others}>
              <Ellipsis size={15} />
            </MenuButton>
          )}
        </span>
      </div>
    </li>
  );
}
