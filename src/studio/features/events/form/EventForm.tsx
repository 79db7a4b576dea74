import { lazy, useId, useMemo, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useIsFocusView } from '../../../store/focus';
import { changeNextEvent, useNextEvent } from '../../../store/next-event';
import { useDocument } from '../../../store/document';
import { loggerPlacesOf } from '../../../store/project-facts';
import { allLoggers } from '../../../store/subjects';
import { useView } from '../../../store/view';
import { OverlayButton } from '../../../ui/OverlayButton';
import { Suggestions } from '../../../ui/controls';

const MoreSheet = lazy(() => import('./MoreSheet'));

function More(): ReactNode {
  const filled = useNextEvent(({ details }) => Object.values(details).filter(Boolean).length);

  return (
    <OverlayButton kind="dialog" className="button" overlay={(anchor) => <MoreSheet {...anchor} />}>
      More {filled > 0 && <span className="chip info">{filled}</span>}
    </OverlayButton>
  );
}

export function EventForm({ onFire, children }: { onFire: () => void; children: ReactNode }): ReactNode {
  const { logger, level, message, details } = useNextEvent();
  const root = useView((view) => view.root);
  const { common, other } = useView((view) => view.levels);
  const levels = [...common, ...other].map(({ name }) => name).filter((name) => name !== 'ALL' && name !== 'OFF');
  const hasObject = Boolean(details.object || details.objectType);
  const isFocusView = useIsFocusView();
  const listId = useId();
  const places = useDocument(loggerPlacesOf);
  // A project may have thousands of loggers, which are not drawn again for each key.
  const suggestions = useMemo(
    () => <Suggestions id={listId} options={allLoggers(root).flatMap(({ name }) => name ?? [])} notes={places} />,
    [listId, root, places],
  );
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
        onChange={(event) => changeNextEvent({ logger: event.target.value })}
      />
      <select
        className="input"
        aria-label="Level"
        value={level}
        onChange={(event) => changeNextEvent({ level: event.target.value })}
      >
        {[...new Set([...levels, level])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      {!isFocusView && <More />}
      <input
        className="input composer-message"
        aria-label="Message"
        placeholder={hasObject ? 'The object under More is the message' : 'Message'}
        autoComplete="off"
        disabled={hasObject}
        value={hasObject ? '' : message}
        onChange={(event) => changeNextEvent({ message: event.target.value })}
      />
      <Button className="button primary" type="submit">
        Fire
      </Button>
      {suggestions}
      {children}
    </form>
  );
}
