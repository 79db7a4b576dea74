import type { ReactNode } from 'react';
import type { Inspection } from '../../../views/forms/form-model';
import { edit, tryEdit } from '../../store/edit';
import { useLoggerPlace } from '../../store/project-facts';
import { PathText } from '../shared/FactNote';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import { Check, ChoiceField } from '../../ui/controls';
import { usePrompt } from '../../ui/use-prompt';
import { loggerRenaming } from '../shared/subject-actions';
import { Attachments } from './Attachments';
import { ProblemNotes } from './ProblemNotes';
import { ActionsMenu, Section } from './form-parts';

type Logger = Extract<Inspection, { kind: 'logger' }>;

export function LoggerInspector({ logger, tools }: { logger: Logger; tools: ReactNode }): ReactNode {
  const { name, declared, descendants, level, fallback, additive, appenders, inherited, link } = logger;
  const { common, other } = useView((view) => view.levels);
  const declarations = useView((view) => view.highlight);
  const place = useLoggerPlace(name);
  const [dialog, ask] = usePrompt();
  const renaming = loggerRenaming(name, declared, descendants);
  const actions = [
    ...(renaming ? [{ label: 'Rename…', run: () => ask(renaming) }] : []),
    ...(declared ? [{ label: 'Delete', run: () => edit({ kind: 'removeLogger', name }) }] : []),
  ];
  return (
    <>
      <PaneTools>
        <h3 className="clipped">{name ?? 'root'}</h3>
        <span className="muted">Logger</span>
        {tools}
        {actions.length > 0 && <ActionsMenu label="Logger actions" items={actions} />}
      </PaneTools>
      {dialog}
      {declarations.map((range, index) => (
        <ProblemNotes key={index} range={range} />
      ))}
      {place && (
        <p className="placeholder">
          The project has this logger from <PathText text={place} />.
        </p>
      )}
      {!declared && <p className="placeholder">This logger is not in the file. Any change here adds it.</p>}
      <ChoiceField
        label="Level"
        help="Events below this level are dropped, here and in the loggers that inherit it."
        value={level ?? ''}
        unset={fallback}
        options={[...common, ...other].map((choice) => choice.name)}
        onCommit={(value) => tryEdit({ kind: 'setLevel', logger: name, level: value || null })}
      />
      <Section title="Its own appenders">
        <Attachments owner={{ logger: name }} choices={appenders} />
      </Section>
      {name !== null && (
        <Section title="From the loggers above">
          <Check
            isChecked={additive}
            onCommit={(wanted) => tryEdit({ kind: 'setAdditivity', logger: name, additive: wanted })}
          >
            Additive: its events go to their appenders too
          </Check>
          {inherited.map(({ appender, from }, index) => (
            <p key={index} className="placeholder">
              <b>{appender}</b> from {from}
            </p>
          ))}
          {inherited.length === 0 && (
            <p className="placeholder">{additive ? 'They have no appenders.' : 'Its events stop here.'}</p>
          )}
          {link && (
            <p className="placeholder">
              Its parent is <b>{link.parent}</b>. log4net links only to loggers that exist, and neither the file nor an
              event creates {link.skipped.join(' or ')}.
            </p>
          )}
        </Section>
      )}
    </>
  );
}
