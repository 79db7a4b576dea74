import { lazy, useId, useMemo, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { allLoggers } from '../flow/nodes';
import { useView } from '../state/view';
import { Suggestions } from '../ui/controls';
import { OverlayButton } from '../ui/OverlayButton';
import { useDraft } from './draft';

const MoreSheet = lazy(() => import('./MoreSheet'));

function More(): ReactNode {
  const filled = useDraft(({ details }) => Object.values(details).filter(Boolean).length);

  return (
    <OverlayButton kind="dialog" className="button" overlay={(anchor) => <MoreSheet {...anchor} />}>
      More {filled > 0 && <span className="chip info">{filled}</span>}
    </OverlayButton>
  );
}

export function Composer({ onFire, children }: { onFire: () => void; children: ReactNode }): ReactNode {
  const { logger, level, message, details } = useDraft();
  const root = useView((view) => view.root);
  const { common, other } = useView((view) => view.levels);
  const loggers = useMemo(() => allLoggers(root).flatMap(({ name }) => name ?? []), [root]);
  const levels = [...common, ...other].map(({ name }) => name).filter((name) => name !== 'ALL' && name !== 'OFF');
  const hasObject = Boolean(details.object || details.objectType);
  const listId = useId();
  return (
    <form
      className="composer"
      onSubmit={(event) => {
        event.preventDefault();
        onFire();
      }}
    >
      <input
        className="input code"
        aria-label="Logger"
        placeholder="Logger"
        list={listId}
        autoComplete="off"
        spellCheck={false}
        value={logger}
        onChange={(event) => useDraft.setState({ logger: event.target.value })}
      />
      <select
        className="input"
        aria-label="Level"
        value={level}
        onChange={(event) => useDraft.setState({ level: event.target.value })}
      >
        {[...new Set([...levels, level])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <More />
      <input
        className="input composer-message"
        aria-label="Message"
        placeholder={hasObject ? 'The object under More is the message' : 'Message'}
        autoComplete="off"
        disabled={hasObject}
        value={hasObject ? '' : message}
        onChange={(event) => useDraft.setState({ message: event.target.value })}
      />
      <Button className="button primary" type="submit">
        Fire
      </Button>
      <Suggestions id={listId} options={loggers} />
      {children}
    </form>
  );
}
