import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Share } from '../../../analysis/forecast/load';
import { count } from '../../../text/phrase';
import { setForecastLoad, useForecastLoad } from '../../store/pane-inputs';
import { useView } from '../../store/view';
import { Refusal } from '../../ui/Field';
import { useTextDraft } from '../../ui/use-draft';
import { amountText, parseAmount } from './numbers';
import type { MixSource } from './use-forecast';

const ROWS_AT_ONCE = 30;
const SOURCES: Record<MixSource, string> = {
  own: '',
  events: ', as in Events',
  loggers: ', every logger at five levels',
};

interface CellProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Gives the reason when the text is refused. */
  onCommit: (text: string) => string | undefined;
}

function Cell({ label, value, placeholder, onCommit }: CellProps): ReactNode {
  const { input, refusal } = useTextDraft(value, async (text) => onCommit(text.trim()), 'line');
  return (
    <td>
      <input
        {...input}
        className="input"
        aria-label={label}
        aria-invalid={refusal !== undefined}
        placeholder={placeholder}
        spellCheck={false}
      />
      <Refusal reason={refusal} />
    </td>
  );
}

interface RowProps {
  share: Share;
  number: number;
  total: number;
  /** Replaces the row's share. Called without one, it removes the row. */
  replace: (...shares: Share[]) => undefined;
}

function Row({ share, number, total, replace }: RowProps): ReactNode {
  const levels = useView((view) => view.levels);
  const usualSize = useForecastLoad().messageSize;
  const setAmount = (name: 'weight' | 'messageSize', text: string): string | undefined => {
    const amount = parseAmount(text);
    const isCleared = name === 'messageSize' && text === '';
    return amount === undefined && !isCleared ? 'Write a number.' : replace({ ...share, [name]: amount });
  };
  return (
    <tr>
      <Cell label={`Logger ${number}`} value={share.logger} onCommit={(logger) => replace({ ...share, logger })} />
      <td>
        <select
          className="input"
          aria-label={`Level ${number}`}
          value={share.level}
          onChange={({ target }) => replace({ ...share, level: target.value })}
        >
          {[...new Set([...[...levels.common, ...levels.other].map(({ name }) => name), share.level])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </td>
      <Cell
        label={`Weight ${number}`}
        value={amountText(share.weight)}
        onCommit={(text) => setAmount('weight', text)}
      />
      <Cell
        label={`Size ${number}`}
        value={share.messageSize === undefined ? '' : amountText(share.messageSize)}
        placeholder={amountText(usualSize)}
        onCommit={(text) => setAmount('messageSize', text)}
      />
      <td className="hint">{Number(((100 * share.weight) / (total || 1)).toFixed(1))}%</td>
      <td>
        <Button className="icon-button" aria-label={`Remove row ${number}`} onPress={() => replace()}>
          <X size={14} />
        </Button>
      </td>
    </tr>
  );
}

export function MixEditor({ mix, source }: { mix: Share[]; source: MixSource }): ReactNode {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const total = mix.reduce((sum, { weight }) => sum + weight, 0);
  const shown = mix.slice(0, limit);
  const add = (): void => {
    const share = { logger: shown.at(-1)?.logger ?? 'MyApp', level: 'INFO', weight: 1 };
    setForecastLoad({ mix: mix.toSpliced(shown.length, 0, share) });
    setLimit(limit + 1);
  };
  return (
    <details className="forecast-mix">
      <summary>
        Mix{' '}
        <span className="muted">
          {count(mix.length, 'kind')} of event{SOURCES[source]}
        </span>
      </summary>
      <table aria-label="Mix">
        <thead>
          <tr>
            {['Logger', 'Level', 'Weight', 'Size', 'Share'].map((title) => (
              <th key={title}>{title}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {shown.map((share, index) => (
            <Row
              key={index}
              share={share}
              number={index + 1}
              total={total}
              replace={(...shares) => void setForecastLoad({ mix: mix.toSpliced(index, 1, ...shares) })}
            />
          ))}
        </tbody>
      </table>
      <div className="forecast-actions">
        <Button className="link" onPress={add}>
          Add a kind
        </Button>
        {mix.length > limit && (
          <Button className="link" onPress={() => setLimit(limit + ROWS_AT_ONCE)}>
            Show more of the other {(mix.length - limit).toLocaleString('en')}
          </Button>
        )}
        {source === 'own' && (
          <Button className="link push" onPress={() => setForecastLoad({ mix: undefined })}>
            Follow the events again
          </Button>
        )}
      </div>
    </details>
  );
}
