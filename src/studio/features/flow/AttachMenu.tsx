import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LoggerNode } from '../../../views/view-model';
import { useView } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import { attachActions } from './attach-actions';

/** Attaches and detaches a logger's appenders. Its button is drawn where the logger's wires start. */
export function AttachMenu({ node }: { node: LoggerNode }): ReactNode {
  const hasChoices =
    useView(({ appenders }) => appenders.some(({ id }) => id.appender)) || node.references.some(Boolean);
  const label = `Appenders of ${node.name ?? 'root'}`;
  return (
    hasChoices && (
      <MenuButton
        className="socket"
        label={label}
        hasArrow={false}
        items={() => attachActions({ logger: node.name }, node.references)}
      >
        <Plus size={12} />
      </MenuButton>
    )
  );
}
