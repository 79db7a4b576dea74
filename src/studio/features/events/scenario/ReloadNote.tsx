import { useCallback, type ReactNode } from 'react';
import { queries } from '../../../../worker/web-client';
import { useDocument } from '../../../store/document';
import { useShownScenario } from '../../../store/scenario';
import { useSelection } from '../../../store/selection';
import { PhraseText } from '../../../ui/marks';
import { useAnswer } from '../../../ui/use-answer';

/** Says what the selected reload kept or reset. While Watch is on, it falls back to the latest reload. */
export function ReloadNote(): ReactNode {
  const { scenario } = useShownScenario();
  const text = useDocument((document) => document.text);
  const selected = useSelection(({ step }) => step) ?? -1;
  const isWatching = scenario.startsFrom !== undefined;
  const latest = scenario.steps.findLastIndex((step) => 'reload' in step);
  const isReloadSelected = 'reload' in (scenario.steps[selected] ?? {});
  const fallback = isWatching ? latest : -1;
  const index = isReloadSelected ? selected : fallback;
  const isOver = index !== selected && scenario.steps.slice(index + 1).some((step) => 'restart' in step);
  const { value, reason } = useAnswer(
    useCallback(
      async () => (index < 0 ? undefined : queries('scenario').effectsOf(text, scenario, index)),
      [text, scenario, index],
    ),
  );
  if (index < 0 && !isWatching) return null;
  return (
    <div className="reload-note" role="status" aria-label="What the reload did" tabIndex={0}>
      {index < 0 && <p>Each edit now counts as the watched file changing. Try deleting a logger.</p>}
      {index >= 0 && isOver && <p>The application has restarted since, so only the file counts.</p>}
      {index >= 0 && !isOver && (
        <>
          <b>{value?.headline ?? reason ?? '…'}</b>
          <ul>
            {value?.lines.map((line, at) => (
              <li key={at}>
                <PhraseText phrase={line} />
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
