import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Choice } from '../../../analysis/replay/model';
import { useReplay } from '../../store/replay';
import { useView } from '../../store/view';
import { ChoiceField, TextField } from '../../ui/controls';
import { percent } from '../../ui/percent';
import { readLog, setWriter } from './reading';

/** Chooses how the log is read. A change of layout, encoding or pattern reads it again. */
export function ReadingForm(): ReactNode {
  const log = useReplay((state) => state.log);
  const writer = useReplay((state) => state.writer);
  const cards = useView((view) => view.appenders);
  if (!log) return null;
  const { file, choice, layouts, encodings, encoding, pattern, isInferred } = log;
  const appenders = [...new Set(cards.map(({ id }) => id.appender))];
  const isProven = !choice.layoutOf && !log.matchesAnything && log.events > 0;
  const best = choice.layoutOf ? '' : ` (${isProven ? (log.appender ?? 'XML') : 'none'})`;
  const change = async (changed: Choice): Promise<undefined> => void (await readLog(file, { ...choice, ...changed }));
  return (
    <div className="replay-form">
      <ChoiceField
        label="Layout"
        isStacked
        value={choice.pattern ? '' : (choice.layoutOf ?? '')}
        unset={choice.pattern ? 'Your pattern' : isInferred ? 'Inferred' : `Best fit${best}`}
        options={layouts.map(({ appender, fit }) => ({
          value: appender,
          label: `${appender}: ${fit === undefined ? 'matches any line' : `${percent(fit, 1)} fit`}`,
        }))}
        onCommit={(name) => change({ layoutOf: name || undefined, pattern: undefined })}
      />
      <ChoiceField
        label="Encoding"
        isStacked
        value={String(choice.codePage ?? '')}
        unset={choice.codePage ? 'Detect' : `${encoding} (detected)`}
        options={encodings.map(({ codePage, name }) => ({ value: String(codePage), label: name }))}
        onCommit={(codePage) => change({ codePage: Number(codePage) || undefined })}
      />
      <ChoiceField
        label="Written by"
        isStacked
        value={appenders.find((name) => name === writer) ?? ''}
        unset="Any appender"
        options={appenders}
        onCommit={async (name) => void setWriter(name || undefined)}
      />
      <TextField
        label="Pattern of the log"
        isStacked
        look="code"
        value={pattern ?? ''}
        placeholder="Read as XML. Type a pattern to read it with that."
        onCommit={(typed) => change({ pattern: typed || undefined, layoutOf: undefined })}
      />
      {isInferred && (
        <p className="hint">
          This pattern was inferred from the lines, as no layout of the config explains them as well. Correct it, or{' '}
          <Button className="link" onPress={() => void change({ pattern, layoutOf: undefined })}>
            {log.kinds.some(({ isCut }) => isCut) ? 'confirm that no name is cut' : 'confirm it'}
          </Button>
          .
        </p>
      )}
    </div>
  );
}
