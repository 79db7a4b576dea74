import { X } from 'lucide-react';
import { memo, useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Band, Matrix, MatrixRow } from '../../../analysis/routing/matrix';
import { fileNameOf } from '../../../text/describe-place';
import { useLoggerPlace } from '../../store/project-facts';
import { tryEvent, useSelection } from '../../store/selection';
import { nearestIndex } from '../../ui/nearest-index';
import { useGrowingList } from '../../ui/use-growing-list';
import { Bands } from './Bands';
import { removeRow } from './refresh-matrix';

const CELLS_AT_A_TIME = 2000;

const ORIGINS: Partial<Record<MatrixRow['origin'], string>> = {
  root: 'and any other name',
  filter: 'named by a filter',
};
const MOVES = new Map(
  Object.entries({
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
  }),
);

/**
 * A click on a chip tries that level. Any other click tries the lowest level that gets through, or else the level last
 * tried.
 */
function openWhy({ example }: MatrixRow, bands: Band[], { target }: MouseEvent): void {
  const { trial } = useSelection.getState();
  const chip = target instanceof HTMLElement ? target.dataset.level : undefined;
  const level = chip ?? bands[0]?.levels[0] ?? trial?.level ?? 'INFO';
  tryEvent({ logger: example, level, message: trial?.message ?? 'Test message' });
}

function spokenCell(bands: Band[], remark: string | undefined): string {
  return [...bands.map(({ text }) => text), ...(remark ? [remark] : [])].join('; ') || 'nothing';
}

interface RowProps extends Pick<Matrix, 'levels' | 'appenders'> {
  row: MatrixRow;
  /** The Tab key stops at one cell of the table. This is its column, when it is in this row. */
  stop: number | undefined;
  isRevealed: boolean;
}

const Row = memo(function Row({ row, levels, appenders, stop, isRevealed }: RowProps): ReactNode {
  const { logger, label, origin, cells, remarks } = row;
  const element = useRef<HTMLTableRowElement>(null);
  const place = useLoggerPlace(logger);
  const isTried = useSelection(({ trial }) => trial?.logger === row.example);
  useEffect(() => {
    if (isRevealed) element.current?.scrollIntoView({ block: 'center' });
  }, [isRevealed]);
  return (
    <tr ref={element} data-tried={isTried || undefined}>
      <th scope="row">
        <div>
          <span>
            {label.split(/(?<=\.)/).flatMap((part, index) => (index === 0 ? part : [<wbr key={index} />, part]))}{' '}
            {ORIGINS[origin] && <span className="condition">{ORIGINS[origin]}</span>}
            {place && (
              <span className="condition" title={place}>
                {fileNameOf(place)}
              </span>
            )}
          </span>
          {origin === 'added' && !place && (
            <button className="icon-button" aria-label={`Remove the row ${label}`} onClick={() => removeRow(logger)}>
              <X size={13} />
            </button>
          )}
        </div>
      </th>
      {cells.map((bands, column) => (
        <td key={column}>
          <button
            tabIndex={column === stop ? 0 : -1}
            aria-label={`${label} to ${appenders[column]}: ${spokenCell(bands, remarks[column])}`}
            onClick={(click) => openWhy(row, bands, click)}
          >
            <Bands bands={bands} levels={levels} />
            {remarks[column] && <span className="condition">{remarks[column]}</span>}
          </button>
        </td>
      ))}
    </tr>
  );
});

function cellOf(target: EventTarget): [row: number, column: number] | undefined {
  const cell = target instanceof Element ? target.closest('td') : null;
  return cell ? [cell.closest('tr')?.sectionRowIndex ?? 0, cell.cellIndex - 1] : undefined;
}

interface MatrixTableProps {
  matrix: Matrix;
  rows: MatrixRow[];
  /** The logger whose row is scrolled to when it appears. */
  reveal: string | undefined;
}

export function MatrixTable({ matrix: { levels, appenders, notes }, rows: all, reveal }: MatrixTableProps): ReactNode {
  const revealed = all.findIndex(({ logger }) => logger === reveal);
  const [count, marker] = useGrowingList(all.length, Math.ceil(CELLS_AT_A_TIME / (appenders.length + 1)), revealed);
  const rows = all.slice(0, count);
  const [stop, setStop] = useState<[row: number, column: number]>([0, 0]);
  const move = (press: KeyboardEvent<HTMLTableSectionElement>): void => {
    const [down, right] = MOVES.get(press.key) ?? [];
    const from = cellOf(press.target);
    if (down === undefined || right === undefined || !from) return;
    press.preventDefault();
    const row = press.currentTarget.rows[nearestIndex(from[0] + down, rows.length)];
    row?.cells[nearestIndex(from[1] + right, appenders.length) + 1]?.querySelector('button')?.focus();
  };
  return (
    <>
      <table className="matrix" aria-label="Levels that get through, by logger and appender">
        <thead>
          <tr>
            <th scope="col">Logger</th>
            {appenders.map((name, column) => (
              <th key={name} scope="col">
                {name || '(no name)'}
                {notes[column] && <span className="condition">{notes[column]}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody onKeyDown={move} onFocus={({ target }) => setStop(cellOf(target) ?? stop)}>
          {rows.map((row, index) => (
            <Row
              key={row.logger}
              row={row}
              levels={levels}
              appenders={appenders}
              stop={index === nearestIndex(stop[0], rows.length) ? nearestIndex(stop[1], appenders.length) : undefined}
              isRevealed={row.logger === reveal}
            />
          ))}
        </tbody>
      </table>
      {marker}
    </>
  );
}
