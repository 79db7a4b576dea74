import { useCallback, useMemo, useState } from 'react';
import type { AppenderForecast } from '../../../analysis/forecast/forecast';
import type { Share } from '../../../analysis/forecast/load';
import { mixOf } from '../../../analysis/forecast/mix';
import type * as ForecastFeature from '../../../views/queries/forecast';
import { askAside } from '../../../worker/side-client';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { useForecastLoad } from '../../store/pane-inputs';
import { useScenario } from '../../store/scenario';
import { useLatestAnswer } from '../../store/use-latest-answer';

export type MixSource = 'own' | 'events' | 'loggers';

interface Forecast {
  mix: Share[];
  source: MixSource;
  result?: ForecastFeature.Begun & { appenders: AppenderForecast[] };
  failure?: string;
  /** The progress goes from 0 to 1, and is absent when no forecast is running. */
  progress?: number;
  isCancelled: boolean;
  setCancelled: (isCancelled: boolean) => void;
}

const engine = queries('forecast', askAside);

/** Follows the config and the load while the pane is shown. A cancellation holds until one of them changes. */
export function useForecast(): Forecast {
  const text = useDocument((document) => document.text);
  const host = useScenario((scenario) => scenario.host);
  const steps = useScenario((scenario) => scenario.steps);
  const load = useForecastLoad();
  const fired = useMemo(() => mixOf({ steps }), [steps]);
  const mix = load.mix ?? (fired.length > 0 ? fired : undefined);
  const inputs = useMemo(() => [text, host, load, mix] as const, [text, host, load, mix]);
  const [cancelled, setCancelled] = useState<typeof inputs>();
  const [progress, setProgress] = useState(0);
  const isCancelled = cancelled === inputs;

  const question = useCallback(
    async (signal: AbortSignal) => {
      if (isCancelled) return undefined;
      setProgress(0);
      const begun = await engine.begin(...inputs);
      while (begun && !signal.aborted) {
        const step = await engine.advance();
        if (typeof step !== 'number') return { ...begun, appenders: step };
        setProgress(step);
      }
      return undefined;
    },
    [inputs, isCancelled],
  );
  const { value, reason, isPending } = useLatestAnswer(question);
  return {
    mix: mix ?? value?.mix ?? [],
    source: load.mix ? 'own' : mix ? 'events' : 'loggers',
    result: isCancelled ? undefined : value,
    failure: isCancelled || isPending ? undefined : reason,
    progress: isPending && !isCancelled ? progress : undefined,
    isCancelled,
    setCancelled: (cancels) => setCancelled(cancels ? inputs : undefined),
  };
}
