import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { useViewState } from '../../store/view';
import type { DialogProps } from '../../ui/dialog-props';
import { nearestIndex } from '../../ui/nearest-index';
import { useAnswer } from '../../ui/use-answer';
import { actions } from './actions';
import { otherButtons } from './page-buttons';
import { examplesAndLessons, pageViews, panes, partsOf } from './places';
import { search, type Command } from './search';
import './commands.css';

const MAX_SHOWN = 200;
const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }));

function commandsNow(): Command[] {
  const { view } = useViewState.getState();
  const known = [...actions(), ...pageViews(), ...panes(), ...(view ? partsOf(view) : [])];
  return [...known, ...otherButtons(known)];
}

export default function Palette({ onClose }: DialogProps): ReactNode {
  const [commands] = useState(commandsNow);
  const { value: library = [] } = useAnswer(examplesAndLessons);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const list = useRef<HTMLUListElement>(null);
  const listId = useId();
  const found = search([...commands, ...library], query);
  const shown = found.slice(0, MAX_SHOWN);

  useEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: 'nearest' });
  }, [active, query]);

  const choose = (command: Command): void => {
    onClose();
    // The dialog gives the focus back a frame after it closes, and a command may move it on from there.
    requestAnimationFrame(() => requestAnimationFrame(() => void command.run()));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const [step, command] = [STEPS.get(event.key), shown[active]];
    if (step) setActive(nearestIndex(active + step, shown.length));
    else if (event.key === 'Enter' && command) choose(command);
    else return;
    event.preventDefault();
  };

  return (
    <ModalOverlay className="modal-overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal palette">
        <Dialog aria-label="Commands">
          <input
            className="input"
            role="combobox"
            aria-label="Find a command"
            aria-autocomplete="list"
            aria-expanded={shown.length > 0}
            aria-controls={listId}
            aria-activedescendant={shown[active] && `${listId}-${active}`}
            placeholder="An action, pane, logger, appender, example or lesson"
            autoFocus
            autoComplete="off"
            spellCheck={false}
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              setActive(0);
            }}
            onKeyDown={onKeyDown}
          />
          <ul ref={list} id={listId} role="listbox" aria-label="Commands" hidden={shown.length === 0}>
            {shown.map((command, index) => (
              <li
                key={index}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === active}
                onPointerMove={() => setActive(index)}
                onClick={() => choose(command)}
              >
                <span className="clipped">
                  {command.label} <span className="hint">{command.help}</span>
                </span>
                {command.keys && <kbd>{command.keys}</kbd>} <span className="hint">{command.group}</span>
              </li>
            ))}
          </ul>
          <p className="hint" role="status">
            {found.length === 0 ? 'Nothing matches.' : `${found.length} found.`}{' '}
            {found.length > MAX_SHOWN ? 'Type more to see the rest.' : '↑ ↓ choose, Enter runs, Esc closes.'}
          </p>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
