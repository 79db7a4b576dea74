import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { RUNTIME_NAMES } from '../../../../catalog/releases';
import type { ConfigChoice } from '../../../../project/folder-reading';
import type { ProjectFacts } from '../../../../project/model';
import type { Surroundings } from '../../../../project/surroundings';
import { count } from '../../../../text/phrase';
import { useFirstRows } from '../../../ui/use-first-rows';

const ROWS_AT_A_TIME = 50;
/** A longer list than this gets a filter. */
const ROWS_IN_SIGHT = 5;

const KINDS: Record<ProjectFacts['kind'], string> = {
  executable: 'program',
  aspnet: 'classic ASP.NET',
  'aspnet-core': 'ASP.NET Core',
  test: 'tests',
  library: 'library',
};

function summaryOf({ project, isRead }: ConfigChoice): string {
  if (!project) return 'On its own, without a project';
  const { assemblyName, kind, log4net, runtime, loggers } = project;
  const names = new Set(loggers.map(({ name }) => name));
  return [
    `${assemblyName} (${KINDS[kind]})`,
    log4net ? `log4net ${log4net.value}` : 'release unknown',
    runtime && RUNTIME_NAMES[runtime.value],
    names.size > 0 && count(names.size, 'logger'),
    !isRead && 'not seen to read it',
  ]
    .filter(Boolean)
    .join(' · ');
}

interface ChoiceListProps {
  choices: ConfigChoice[];
  open: Surroundings | undefined;
  onChoose: (choice: ConfigChoice) => void;
}

export function ChoiceList({ choices, open, onChoose }: ChoiceListProps): ReactNode {
  const [sought, setSought] = useState('');
  const isOpen = ({ config, project }: ConfigChoice): boolean =>
    config === open?.config && project?.project === open.project?.project;
  const found = choices.filter((choice) =>
    `${choice.config} ${summaryOf(choice)}`.toLowerCase().includes(sought.trim().toLowerCase()),
  );
  const [shown, note] = useFirstRows(found, ROWS_AT_A_TIME, 'configs', isOpen);
  return (
    <>
      {choices.length > ROWS_IN_SIGHT && (
        <input
          className="input"
          type="search"
          aria-label="Part of a config's or a project's name"
          placeholder="Part of a name"
          value={sought}
          onChange={({ target }) => setSought(target.value)}
        />
      )}
      <div className="config-choices">
        <ul aria-label="Configs">
          {shown.map((choice) => (
            <li key={`${choice.config} ${choice.project?.project}`}>
              <Button aria-current={isOpen(choice) || undefined} onPress={() => onChoose(choice)}>
                <b>{choice.config}</b> {isOpen(choice) && <span className="chip outline">open</span>}{' '}
                <span className="hint">{summaryOf(choice)}</span>
              </Button>
            </li>
          ))}
        </ul>
        {found.length === 0 && <p className="placeholder">No config matches.</p>}
        {note}
      </div>
    </>
  );
}
