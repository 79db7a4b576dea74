import type { ReactNode } from 'react';
import type { Inspection } from '../../analysis/form-model';
import { tryEdit } from '../state/edit';
import { useView } from '../state/view';
import { Check, ChoiceField } from '../ui/controls';
import { PaneTools } from '../ui/PaneTools';
import { Attachments, RemoveButton, Section } from './parts';

export function LoggerInspector({ logger }: { logger: Extract<Inspection, { kind: 'logger' }> }): ReactNode {
  const { name, declared, level, fallback, additive, appenders, inherited } = logger;
  const { common, other } = useView((view) => view.levels);
  return (
    <>
      <PaneTools>
        <h3 className="clipped">{name ?? 'root'}</h3>
        <span className="muted">Logger</span>
        {declared && <RemoveButton label="Remove logger" intent={{ kind: 'removeLogger', name }} />}
      </PaneTools>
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
        </Section>
      )}
    </>
  );
}
