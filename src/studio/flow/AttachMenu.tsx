import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LoggerNode, View } from '../../analysis/view-model';
import { edit } from '../state/edit';
import { reuse } from '../state/reuse';
import { useView } from '../state/view';
import { MenuButton } from '../ui/MenuButton';

let last: { cards?: View['appenders']; names: string[] } = { names: [] };

/** The same list for as long as the names stay, so that a new count on a card redraws no socket. */
function appenderNames({ appenders: cards }: View): string[] {
  if (last.cards !== cards)
    last = {
      cards,
      names: reuse(
        last.names,
        cards.map(({ id }) => id.appender),
      ),
    };
  return last.names;
}

/** The socket where a logger's wires start. */
export function AttachMenu({ node: { name: logger, references } }: { node: LoggerNode }): ReactNode {
  const declared = useView(appenderNames);
  const names = [...new Set([...declared, ...references])].filter(Boolean);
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
