import { useDeferredValue, useEffect, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { MatrixTables } from '../../../views/queries/matrix';
import { useDocument } from '../../store/document';
import { showError, showToast } from '../../store/page';
import { useResults } from '../../store/results';
import { useScenario } from '../../store/scenario';
import { useView } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import { PaneTools } from '../../ui/PaneTools';
import { download } from '../../ui/download';
import type { MenuAction } from '../../ui/menu-action';
import { MatrixTable } from './MatrixTable';
import { addRow, refreshMatrix } from './refresh-matrix';
import './matrix.css';

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    showToast({ text: 'The matrix is copied.' });
  } catch {
    showError('The browser refused to copy. Download the matrix instead.');
  }
}

function exportsOf({ markdown, csv }: MatrixTables): MenuAction[] {
  return [
    { label: 'Copy as Markdown', run: () => copy(markdown) },
    { label: 'Copy as CSV', run: () => copy(csv) },
    { label: 'Download Markdown', run: () => download('log4net-matrix.md', markdown) },
    { label: 'Download CSV', run: () => download('log4net-matrix.csv', csv) },
  ];
}

export default function MatrixPane(): ReactNode {
  const text = useDocument((document) => document.text);
  const opened = useDocument((document) => document.opened);
  const host = useScenario((scenario) => scenario.host);
  const isBroken = useView((view) => view.broken);
  const added = useDocument(({ inputs }) => inputs.matrixRows);
  const ofProject = useDocument(({ project }) => project?.loggers);
  const { result: tables, failure } = useResults(({ matrix }) => matrix);
  const [typed, setTyped] = useState('');
  const sought = useDeferredValue(typed).trim().toLowerCase();
  const [lastAdded, setLastAdded] = useState<string>();
  useEffect(() => void refreshMatrix(), [text, opened, host, added, ofProject]);

  if (failure) return <p className="empty">{failure}</p>;
  if (!tables) return <p className="empty">{isBroken ? 'Repair the XML to see the matrix.' : 'Loading…'}</p>;
  const { matrix } = tables;
  if (matrix.appenders.length === 0) return <p className="empty">No appender is in use, so nothing is written.</p>;

  const name = typed.trim();
  const rows = matrix.rows.filter(({ label }) => label.toLowerCase().includes(sought));
  const canAdd = name !== '' && !matrix.rows.some(({ logger }) => logger === name);
  return (
    <>
      <PaneTools>
        <MenuButton className="tool push" items={exportsOf(tables)}>
          Download
        </MenuButton>
      </PaneTools>
      <form
        className="matrix-search"
        onSubmit={(event) => {
          event.preventDefault();
          if (!canAdd) return;
          addRow(name);
          setLastAdded(name);
          setTyped('');
        }}
      >
        <input
          className="input"
          type="search"
          aria-label="Find or add a logger"
          placeholder="Find a logger, or add any name"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button className="button" type="submit" isDisabled={!canAdd}>
          Add row
        </Button>
      </form>
      <div className="scroll matrix-scroll">
        <MatrixTable matrix={matrix} rows={rows} reveal={lastAdded} />
        <p className="hint">
          {rows.length === 0
            ? 'No row has that in its name. Add it to see where its events go.'
            : 'The levels that get through. Click a cell or a level to see why.'}
        </p>
      </div>
    </>
  );
}
