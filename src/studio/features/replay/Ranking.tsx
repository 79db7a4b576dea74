import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { LoggerVolume } from '../../../analysis/replay/savings';
import { OFF } from '../../../catalog/levels';
import { byteSize } from '../../../text/phrase';
import { edit } from '../../store/edit';
import { useView } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import { percent } from '../../ui/percent';
import { LOGGERS_IN_TREE } from './reading';

const ROWS_AT_FIRST = 12;
const MORE_ROWS = 100;

function SilenceMenu({ volume: { name, lowest } }: { volume: LoggerVolume }): ReactNode {
  const levels = useView((view) => view.levels.common);
  const setLevel = (level: string) => () => edit({ kind: 'setLevel', logger: name, level });
  const items = levels
    .filter(({ value }) => value > lowest && value < OFF.value)
    .map((level) => ({ label: `Keep ${level.name} and above`, run: setLevel(level.name) }));
  return (
    <MenuButton
      className="tool"
      label={`Silence ${name}`}
      items={[...items, { label: 'Turn off', run: setLevel(OFF.name) }]}
    >
      Silence
    </MenuButton>
  );
}

function Action({ volume }: { volume: LoggerVolume }): ReactNode {
  if (volume.kept === 0) return <span className="muted">Silent</span>;
  return volume.isCut ? <span className="muted">Cut name</span> : <SilenceMenu volume={volume} />;
}

function Row({ volume, total }: { volume: LoggerVolume; total: number }): ReactNode {
  const { name, isCut, events, bytes, kept } = volume;
  return (
    <tr>
      <th scope="row">
        {isCut && '…'}
        {name || '(empty)'}
        <span className="replay-bar" style={{ width: `${(100 * bytes) / total}%` }}>
          <span style={{ width: `${Math.min((100 * kept) / bytes, 100)}%` }} />
        </span>
      </th>
      <td>{events.toLocaleString('en')}</td>
      <td>{percent(bytes, total)}</td>
      <td>{byteSize(bytes)}</td>
      <td>{byteSize(kept)}</td>
      <td>
        <Action volume={volume} />
      </td>
    </tr>
  );
}

export function Ranking({ ranked, total }: { ranked: LoggerVolume[]; total: number }): ReactNode {
  const [limit, setLimit] = useState(ROWS_AT_FIRST);
  if (ranked.length === 0) return null;
  return (
    <div>
      <table className="replay-ranking" aria-label="Loggers by volume">
        <thead>
          <tr>
            {['Logger', 'Events', 'Share', 'Size', 'Kept'].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {ranked.slice(0, limit).map((volume) => (
            <Row key={volume.name} volume={volume} total={total} />
          ))}
        </tbody>
      </table>
      {ranked.length > limit && (
        <Button className="link" onPress={() => setLimit(limit + MORE_ROWS)}>
          Show more of the other {(ranked.length - limit).toLocaleString('en')}
        </Button>
      )}
      <p className="hint">
        A level also holds for the children that inherit it. Flow shows{' '}
        {ranked.length > LOGGERS_IN_TREE ? `the ${LOGGERS_IN_TREE} bulkiest loggers` : 'these loggers'}
        {ranked.some(({ isCut }) => isCut) && ' but for cut names'}, each with its children’s share.
      </p>
    </div>
  );
}
