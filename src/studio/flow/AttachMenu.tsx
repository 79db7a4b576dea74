import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LoggerNode } from '../../analysis/view-model';
import { edit } from '../state/edit';
import { useView } from '../state/view';
import { MenuButton } from '../ui/MenuButton';

/** The socket where a logger's wires start. */
export function AttachMenu({ node: { name: logger, references } }: { node: LoggerNode }): ReactNode {
  const cards = useView((view) => view.appenders);
  const names = [...new Set([...cards.map(({ id }) => id.appender), ...references])].filter(Boolean);
  const items = names.map((appender) =>
    references.includes(appender)
      ? { label: `Detach ${appender}`, run: () => edit({ kind: 'detach', from: { logger }, appender }) }
      : { label: `Attach ${appender}`, run: () => edit({ kind: 'attach', to: { logger }, appender }) },
  );
  return (
    items.length > 0 && (
      <MenuButton className="socket" label={`Appenders of ${logger ?? 'root'}`} hasArrow={false} items={items}>
        <Plus size={12} />
      </MenuButton>
    )
  );
}
