import './flow.css';
import { Plus } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showPane } from '../state/panes';
import { select } from '../state/selection';
import { useView } from '../state/view';
import { PaneTools } from '../ui/PaneTools';
import { AppenderList } from './AppenderList';
import { LoggerTree } from './LoggerTree';
import { keyOf } from './nodes';
import { Wires } from './Wires';

const AddLogger = lazy(() => import('./AddLogger'));
const AddAppender = lazy(() => import('./AddAppender'));

interface ColumnProps {
  title: string;
  addLabel: string;
  onAdd: () => void;
  children: ReactNode;
}

function Column({ title, addLabel, onAdd, children }: ColumnProps): ReactNode {
  return (
    <section aria-label={title}>
      <div className="section-head">
        <h3>{title}</h3>
        <Button className="link" aria-label={addLabel} onPress={onAdd}>
          <Plus size={13} /> Add
        </Button>
      </div>
      {children}
    </section>
  );
}

function inspectRepository(): void {
  select({ repository: true });
  showPane('inspector');
}

export default function FlowPane(): ReactNode {
  const threshold = useView((view) => view.threshold);
  const selected = useView((view) => keyOf(view.subject));
  const [adding, setAdding] = useState<'logger' | 'appender'>();
  const scroller = useRef<HTMLDivElement>(null);
  const close = (): void => setAdding(undefined);

  useEffect(() => {
    const frame = requestAnimationFrame(() =>
      scroller.current?.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [selected]);

  return (
    <div className="flow scroll" ref={scroller}>
      <PaneTools>
        <Button className="tool push" onPress={inspectRepository}>
          Threshold <span className="chip outline">{threshold}</span>
        </Button>
      </PaneTools>
      <div className="flow-board">
        <Wires />
        <Column title="Loggers" addLabel="Add logger" onAdd={() => setAdding('logger')}>
          <LoggerTree selected={selected} />
        </Column>
        <Column title="Appenders" addLabel="Add appender" onAdd={() => setAdding('appender')}>
          <AppenderList selected={selected} />
        </Column>
      </div>
      <p className="hint">
        Drag a logger onto an appender to attach it. Dashed loggers are not in the file: they inherit.
      </p>
      <Suspense>
        {adding === 'logger' && <AddLogger onClose={close} />}
        {adding === 'appender' && <AddAppender onClose={close} />}
      </Suspense>
    </div>
  );
}
