import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Cell, MatrixRow } from '../../../../learn/practice/tree';

function describe(cell: Cell): string {
  if (!cell) return 'none';
  return cell.times > 1 ? `${cell.level} ×${cell.times}` : cell.level;
}

function TargetCell({ wanted, found }: { wanted: Cell; found: Cell | undefined }): ReactNode {
  const isMet = found !== undefined && describe(found) === describe(wanted);
  return (
    <td data-unmet={(found !== undefined && !isMet) || undefined}>
      <span className={wanted ? undefined : 'muted'}>{describe(wanted)}</span>
      {isMet && <Check className="practice-good" size={11} role="img" aria-label="met" />}
      {found !== undefined && !isMet && <small> now {describe(found)}</small>}
    </td>
  );
}

interface TargetTableProps {
  appenders: string[];
  target: MatrixRow[];
  /** What the config does now. It is empty while that is not known. */
  matrix: MatrixRow[];
}

export function TargetTable({ appenders, target, matrix }: TargetTableProps): ReactNode {
  return (
    <table className="practice-target" aria-label="Target">
      <thead>
        <tr>
          <th scope="col">Logger</th>
          {appenders.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {target.map(({ logger, cells }, row) => (
          <tr key={logger}>
            {/* No two loggers of a puzzle end in the same word. */}
            <th scope="row" title={logger}>
              {logger.split('.').at(-1)}
            </th>
            {cells.map((cell, column) => (
              <TargetCell key={appenders[column]} wanted={cell} found={matrix[row]?.cells[column]} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
