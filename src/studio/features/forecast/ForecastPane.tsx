import { useState, type ReactNode } from 'react';
import { Button, ToggleButton } from 'react-aria-components';
import type { AppenderForecast } from '../../../analysis/forecast/forecast';
import { select } from '../../store/selection';
import { useView } from '../../store/view';
import { Refusal } from '../../ui/Field';
import { PaneTools } from '../../ui/PaneTools';
import { LoadForm } from './LoadForm';
import { MixEditor } from './MixEditor';
import { SamplePlots, SampleTable } from './Samples';
import { useForecast } from './use-forecast';
import './forecast.css';

function AppenderOutlook({ forecast, asTable }: { forecast: AppenderForecast; asTable: boolean }): ReactNode {
  const { appender, bound, caveats, isSimulated, obstacle, samples, summary } = forecast;
  const [verdict, ...figures] = summary.filter((sentence) => !caveats.includes(sentence));
  const Figures = asTable ? SampleTable : SamplePlots;
  return (
    <div className="outlook" role="group" aria-label={appender}>
      <h3>
        <Button className="link" onPress={() => select({ appender, nth: 0 })}>
          <span className="clipped">{appender || '(no name)'}</span>
        </Button>
        {bound && <span className={bound.bounded ? 'chip' : 'chip warn'}>{bound.bounded ? 'Bounded' : 'Grows'}</span>}
        {obstacle && <span className="chip warn">Cannot write</span>}
        {!isSimulated && <span className="chip">Not simulated</span>}
      </h3>
      <p>{verdict}</p>
      <p className="muted">{figures.join(' ')}</p>
      {caveats.map((caveat) => (
        <p key={caveat} className="forecast-caveat">
          {caveat}
        </p>
      ))}
      {bound && <Figures appender={appender} samples={samples} />}
    </div>
  );
}

export default function ForecastPane(): ReactNode {
  const { mix, source, result, failure, progress, isCancelled, setCancelled } = useForecast();
  const isBroken = useView((view) => view.broken);
  const [asTable, setAsTable] = useState(false);
  const isRunning = progress !== undefined;
  return (
    <>
      <PaneTools>
        <ToggleButton className="tool push forecast-as-table" isSelected={asTable} onChange={setAsTable}>
          As a table
        </ToggleButton>
      </PaneTools>
      <div className="forecast scroll">
        <LoadForm />
        <MixEditor mix={mix} source={source} />
        <div className="forecast-results" aria-busy={isRunning}>
          <Refusal reason={failure} />
          {result?.unknownLevels.map((level) => (
            <Refusal key={level} reason={`This config has no level ${level}, so those events are not written.`} />
          ))}
          {result?.appenders.map((forecast, index) => (
            <AppenderOutlook key={index} forecast={forecast} asTable={asTable} />
          ))}
          {result?.appenders.length === 0 && <p className="empty">No file appender runs in this config.</p>}
          {!result && isBroken && <p className="empty">Repair the XML to see the forecast.</p>}
        </div>
      </div>
      {(isRunning || isCancelled) && (
        <div className="forecast-progress">
          {isRunning ? (
            <progress aria-label="Progress of the forecast" value={progress} />
          ) : (
            <span role="status">The forecast is cancelled.</span>
          )}
          {isRunning && <span className="hint">{Math.floor(100 * progress)}%</span>}
          {/* One button in both states, so that it keeps the focus. */}
          <Button className="button push" onPress={() => setCancelled(isRunning)}>
            {isRunning ? 'Cancel' : 'Run again'}
          </Button>
        </div>
      )}
    </>
  );
}
