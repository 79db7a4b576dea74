import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Change } from '../../../analysis/diff/change';
import type { ChangeGroup } from '../../../analysis/diff/report';
import type { Subject } from '../../../config/lookup';
import type { Comparison } from '../../../views/queries/compare';
import { showPane } from '../../store/page';
import { select } from '../../store/selection';
import { CopyButton } from '../../ui/CopyButton';
import { swapSides } from './store';

const KINDS: Record<Change['kind'], string> = {
  routing: 'Levels',
  undecided: 'Undecided',
  appender: 'Appender',
  format: 'Format',
  file: 'File',
  retention: 'Retention',
  buffering: 'Buffer',
  setting: 'Setting',
  release: 'Release',
};

/** Selects the logger or appender when pressed. It is plain text when the open config does not have that subject. */
function SubjectLink({ subject, children }: { subject: Subject | undefined; children: ReactNode }): ReactNode {
  if (!subject) return <span className="compare-line">{children}</span>;
  const inspect = (): void => {
    select(subject);
    showPane('inspector');
  };
  return (
    <Button className="compare-line" onPress={inspect}>
      {children}
    </Button>
  );
}

/** The rows of the table of behaviours put code in backticks. */
function Sentence({ kind, text }: Change): ReactNode {
  if (kind !== 'release') return <span>{text}</span>;
  return (
    <span>{text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</span>
  );
}

function Group({ heading, isFolded, appender = 'All appenders', subject, changes }: ChangeGroup): ReactNode {
  const list = (
    <ul>
      {changes.map((change, at) => (
        <li key={at}>
          <SubjectLink subject={change.subject}>
            {!heading && (
              <span className={change.kind === 'undecided' ? 'chip warn' : 'chip'}>{KINDS[change.kind]}</span>
            )}{' '}
            <Sentence {...change} />
          </SubjectLink>
        </li>
      ))}
    </ul>
  );
  if (isFolded)
    return (
      <details className="compare-group">
        <summary>
          {heading} ({changes.length})
        </summary>
        {list}
      </details>
    );
  return (
    <div className="compare-group" role="group" aria-label={heading ?? appender}>
      <h3>
        <SubjectLink subject={subject}>{heading ?? (appender || '(no name)')}</SubjectLink>
      </h3>
      {list}
    </div>
  );
}

export function Changes({ comparison }: { comparison: Comparison }): ReactNode {
  const { from, to, verdict, groups, notes, text } = comparison;
  return (
    <>
      <div className="compare-head">
        <div className="compare-row">
          <p className="compare-verdict" role="status">
            {verdict}
          </p>
          <CopyButton className="link" text={text}>
            Copy as text
          </CopyButton>
          <Button className="link" onPress={swapSides}>
            Swap sides
          </Button>
        </div>
        <p className="hint">
          <span>{from}</span> <ArrowRight size={12} role="img" aria-label="to" /> <span>{to}</span>
        </p>
      </div>
      {groups.map((group, index) => (
        <Group key={index} {...group} />
      ))}
      {notes.length > 0 && (
        <div className="compare-group muted" role="group" aria-label="Notes">
          <h3 className="compare-line">Notes</h3>
          <ul>
            {notes.map((note, index) => (
              <li key={index} className="compare-line">
                {note}
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
