import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LoggerNode } from '../../../views/view-model';
import { edit } from '../../store/edit';
import { useView, useViewState } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import type { MenuAction } from '../../ui/menu-action';

function actionsFor({ name: logger, references }: LoggerNode): MenuAction[] {
  const declared = useViewState.getState().view?.appenders.map(({ id }) => id.appender) ?? [];
  const names = [...new Set([...declared, ...references])].filter(Boolean);
  return names.map((appender) =>
    references.includes(appender)
      ? { label: `Detach ${appender}`, run: () => edit({ kind: 'detach', from: { logger }, appender }) }
      : { label: `Attach ${appender}`, run: () => edit({ kind: 'attach', to: { logger }, appender }) },
  );
}

/** Attaches and detaches a logger's appenders. Its button is drawn where the logger's wires start. */
export function AttachMenu({ node }: { node: LoggerNode }): ReactNode {
  const hasChoices =
    useView(({ appenders }) => appenders.some(({ id }) => id.appender)) || node.references.some(Boolean);
  const label = `Appenders of ${node.name ?? 'root'}`;
  return (
    hasChoices && (
      <MenuButton className="socket" label={label} hasArrow={false} items={() => actionsFor(node)}>
        <Plus size={12} />
      </MenuButton>
    )
  );
}
