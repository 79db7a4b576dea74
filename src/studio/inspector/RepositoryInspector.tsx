import type { ReactNode } from 'react';
import type { Inspection } from '../../analysis/form-model';
import { tryEdit } from '../state/edit';
import { PaneTools } from '../ui/PaneTools';
import { Section } from './parts';
import { SettingField } from './SettingField';

export function RepositoryInspector({
  repository,
}: {
  repository: Extract<Inspection, { kind: 'repository' }>;
}): ReactNode {
  return (
    <>
      <PaneTools>
        <h3>log4net</h3>
        <span className="muted">The whole config</span>
      </PaneTools>
      {repository.attributes.map((field) => (
        <SettingField
          key={field.name}
          field={field}
          onCommit={(value) => tryEdit({ kind: 'setRepositoryAttribute', name: field.name, value: value || null })}
        />
      ))}
      <Section title="Renderers">
        {repository.renderers.map(({ rendered, renderer, remark }, index) => (
          <p key={index} className="placeholder">
            <code>{rendered}</code> is printed by <code>{renderer}</code>. {remark}.
          </p>
        ))}
        {repository.renderers.length === 0 && <p className="placeholder">The default renderer prints every object.</p>}
      </Section>
    </>
  );
}
