import { Plus, Search } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent } from '../../../editing/intent';
import type { View } from '../../../views/view-model';
import { tryEdit } from '../../store/edit';
import { useIsFocusView } from '../../store/focus';
import { showPane } from '../../store/page';
import { select } from '../../store/selection';
import { allLoggers, keyOf } from '../../store/subjects';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import type { Prompt } from '../../ui/PromptDialog';
import { usePrompt } from '../../ui/use-prompt';
import { useZoomToFit, type ZoomRange } from '../../ui/use-zoom-to-fit';
import { AppenderList } from './AppenderList';
import { Board } from './Board';
import { LoggerTree } from './LoggerTree';
import './flow.css';
import './nodes.css';
import './wires.css';
import './add-appender.css';

const AddAppender = lazy(() => import('./AddAppender'));

const NEW_LOGGER: Prompt = {
  title: 'Add a logger',
  action: 'Add',
  questions: [
    {
      label: 'Name',
      placeholder: 'Shop.Orders',
      note: 'A namespace or a class. Dots make the hierarchy, and letter case counts.',
    },
  ],
  option: 'Silence it, with the level OFF',
  isOptionOff: true,
  onSubmit([name = ''], isSilenced) {
    const intent: Intent = isSilenced ? { kind: 'setLevel', logger: name, level: 'OFF' } : { kind: 'addLogger', name };
    return tryEdit(intent, { onDone: () => select({ logger: name }) });
  },
};

const FOCUS_ZOOM: ZoomRange = { least: 0.75, most: 1.7, width: 430 };

const HINT = 'Drag to attach, and right-click for more. Numbers count test events. Dashed loggers are not in the file.';
const UNWIRED_HINT = 'No logger has an appender, so nothing is written. Drag an appender onto root.';

interface ColumnProps {
  title: string;
  addLabel: string;
  onAdd: () => void;
  tool?: ReactNode;
  children: ReactNode;
}

function Column({ title, addLabel, onAdd, tool, children }: ColumnProps): ReactNode {
  return (
    <section aria-label={title}>
      <div className="section-head">
        <h3>{title}</h3>
        {tool}
        <Button className="link" aria-label={addLabel} onPress={onAdd}>
          <Plus size={13} /> Add
        </Button>
      </div>
      {children}
    </section>
  );
}

function FirstStep({ onAdd }: { onAdd: () => void }): ReactNode {
  return (
    <div className="first-step">
      <b>Nothing is written yet</b>
      <p>An appender sends events to a file, the console, mail or a database.</p>
      <Button className="button primary" onPress={onAdd}>
        Choose where to log
      </Button>
      <p>Or paste XML anywhere on the page.</p>
    </div>
  );
}

/** The key of the selection's row. An ancestor that is folded into another logger's row is found there. */
function selectedRow({ subject, root }: View): string {
  const name = 'logger' in subject ? subject.logger : null;
  const row = name === null ? undefined : allLoggers(root).find(({ folded }) => folded.includes(name));
  return keyOf(row ? { logger: row.name } : subject);
}

function inspectRepository(): void {
  select({ repository: true });
  showPane('inspector');
}

export default function FlowPane(): ReactNode {
  const threshold = useView((view) => view.threshold);
  const selected = useView(selectedRow);
  const isEmpty = useView(({ appenders }) => appenders.length === 0);
  const isWired = useView(({ root }) => allLoggers(root).some(({ references }) => references.length > 0));
  const [isAdding, setAdding] = useState(false);
  const [search, setSearch] = useState<string>();
  const [dialog, ask] = usePrompt();
  const searchButton = useRef<HTMLButtonElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const isFocusView = useIsFocusView();
  useZoomToFit(scroller, isFocusView ? FOCUS_ZOOM : undefined);
  const toggleSearch = (): void => {
    setSearch(search === undefined ? '' : undefined);
    searchButton.current?.focus();
  };
  const searchTool = (
    <Button
      ref={searchButton}
      className="icon-button push"
      aria-label="Search the loggers"
      aria-pressed={search !== undefined}
      onPress={toggleSearch}
    >
      <Search size={13} />
    </Button>
  );

  useEffect(() => {
    const frame = requestAnimationFrame(() =>
      scroller.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [selected]);

  return (
    <div className="flow scroll" ref={scroller}>
      <PaneTools>
        {(!isFocusView || threshold !== 'ALL') && (
          <Button className="tool push" onPress={inspectRepository}>
            Threshold <span className="chip outline">{threshold}</span>
          </Button>
        )}
      </PaneTools>
      <Board selected={selected}>
        <Column title="Loggers" addLabel="Add logger" onAdd={() => ask(NEW_LOGGER)} tool={searchTool}>
          {search !== undefined && (
            <input
              className="input logger-search"
              type="search"
              aria-label="Part of a logger's name"
              placeholder="Part of a name"
              autoFocus
              value={search}
              onChange={(event) => setSearch(event.target.value)}
              onKeyDown={(event) => event.key === 'Escape' && toggleSearch()}
            />
          )}
          <LoggerTree selected={selected} search={search?.trim() ?? ''} />
        </Column>
        <Column title="Appenders" addLabel="Add appender" onAdd={() => setAdding(true)}>
          {isEmpty ? <FirstStep onAdd={() => setAdding(true)} /> : <AppenderList selected={selected} />}
        </Column>
      </Board>
      {!isEmpty && !isFocusView && <p className="hint">{isWired ? HINT : UNWIRED_HINT}</p>}
      {dialog}
      <Suspense>{isAdding && <AddAppender onClose={() => setAdding(false)} />}</Suspense>
    </div>
  );
}
