import { edit } from '../../store/edit';
import { useViewState } from '../../store/view';
import type { MenuAction } from '../../ui/menu-action';
import type { Part } from './links';

/** Offers to detach each of the `references` of a logger or a forwarder, and then to attach each other appender. */
export function attachActions(owner: Part, references: readonly string[]): MenuAction[] {
  const declared = useViewState.getState().view?.appenders.map(({ id }) => id.appender) ?? [];
  const isForwarder = 'appender' in owner;
  const others = declared.filter((name) => !isForwarder || name !== owner.appender);
  const [add, remove] = isForwarder ? ['Forward to', 'Stop forwarding to'] : ['Attach', 'Detach'];
  return [...new Set([...references, ...others])]
    .filter(Boolean)
    .map((appender) =>
      references.includes(appender)
        ? { label: `${remove} ${appender}`, run: () => edit({ kind: 'detach', from: owner, appender }) }
        : { label: `${add} ${appender}`, run: () => edit({ kind: 'attach', to: owner, appender }) },
    );
}
