import type { ReactNode } from 'react';
import type { Load } from '../../../analysis/forecast/load';
import { parseSpan, spanText } from '../../../text/spans';
import { setForecastLoad, useForecastLoad } from '../../store/pane-inputs';
import { TextField } from '../../ui/controls';
import type { Commit } from '../../ui/use-draft';
import { amountText, parseAmount } from './numbers';

const SPAN = 'Write a span such as 12 hours, 30 days or 1 year.';

function commitTo(name: keyof Load, parse: (text: string) => number | undefined, refusal: string): Commit<string> {
  return async (text) => {
    const value = parse(text);
    if (value === undefined) return refusal;
    setForecastLoad({ [name]: value });
    return undefined;
  };
}

const setRate = commitTo('perSecond', (text) => parseAmount(text) || undefined, 'Write a number above zero.');
const setSize = commitTo('messageSize', parseAmount, 'Write a number of characters.');
const setPeriod = commitTo('period', parseSpan, SPAN);
const setRestarts: Commit<string> = async (text) => {
  if (!/^\s*(never)?\s*$/i.test(text)) return commitTo('restartEvery', parseSpan, SPAN)(text);
  setForecastLoad({ restartEvery: undefined });
  return undefined;
};

export function LoadForm(): ReactNode {
  const { perSecond, messageSize, period, restartEvery, mix } = useForecastLoad();
  const hasOwnSizes = mix?.some((share) => share.messageSize !== undefined);
  return (
    <div className="forecast-form">
      <TextField isStacked label="Events a second" value={amountText(perSecond)} onCommit={setRate} />
      <TextField
        isStacked
        label="Message size"
        unit="chars"
        note={hasOwnSizes && 'Where the mix has none.'}
        value={amountText(messageSize)}
        onCommit={setSize}
      />
      <TextField
        isStacked
        label="Restart every"
        placeholder="Never"
        value={restartEvery === undefined ? '' : spanText(restartEvery)}
        onCommit={setRestarts}
      />
      <TextField isStacked label="Period" value={spanText(period)} onCommit={setPeriod} />
    </div>
  );
}
