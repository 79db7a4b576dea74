import type { ReactNode } from 'react';
import { Button, FileTrigger } from 'react-aria-components';
import { byteSize, count } from '../../../text/phrase';
import { roughSpan } from '../../../text/spans';
import type { ReadLog } from '../../../views/queries/replay';
import { showError, showPane, showToast } from '../../store/page';
import { setForecastLoad } from '../../store/pane-inputs';
import { useReplay } from '../../store/replay';
import { addSteps } from '../../store/scenario';
import { Refusal } from '../../ui/Field';
import { SeverityIcon } from '../../ui/marks';
import { MessageList } from '../shared/MessageList';
import { Lines } from './Lines';
import { Ranking } from './Ranking';
import { ReadingForm } from './ReadingForm';
import { Saving } from './Saving';
import { cancelReading, readLog, removeLog } from './reading';
import './replay.css';

function ChooseButton({ className, children }: { className: string; children: ReactNode }): ReactNode {
  return (
    <FileTrigger onSelect={(files) => files?.[0] && void readLog(files[0])}>
      <Button className={className}>{children}</Button>
    </FileTrigger>
  );
}

function Progress(): ReactNode {
  const reading = useReplay((state) => state.reading);
  const waiting = useReplay((state) => state.waiting);
  if (!reading && !waiting) return null;
  return (
    <div className="replay-row">
      {waiting && <p>Repair the XML, and {waiting.file.name} is read with its layouts.</p>}
      {reading && (
        <>
          <span className="clipped">Reading {reading.file.name}</span>
          <progress aria-label="Reading the log" value={reading.bytes} max={reading.file.size || 1} />
        </>
      )}
      <Button className="button quiet" onPress={cancelReading}>
        Cancel
      </Button>
    </div>
  );
}

async function addSample({ steps, sample }: ReadLog): Promise<void> {
  const reason = await addSteps(steps);
  if (reason) return showError(reason);
  showPane('events');
  showToast({ text: `Added ${count(sample.length, 'event')} of the log.` });
}

function sendToForecast({ load }: ReadLog): void {
  setForecastLoad(load);
  showPane('forecast');
  if (load.perSecond === undefined) showToast({ text: 'The log tells no rate, so the forecast keeps its own.' });
}

function Report({ log }: { log: ReadLog & { file: File } }): ReactNode {
  const savings = useReplay((state) => state.savings);
  const { file, bytes, lines, events, span, load, misfits, continued, margins, notes } = log;
  const facts = [
    byteSize(bytes),
    `${count(events, 'event')} in ${count(lines, 'line')}`,
    span > 0 && `${roughSpan(span)}, ${load.perSecond?.toLocaleString('en', { maximumSignificantDigits: 3 })} a second`,
    margins > 0 && `${count(margins, 'line')} of headers, footers or blank`,
    lines > 0 && misfits.count === 0 && !log.matchesAnything && 'every line fits',
  ];
  return (
    <>
      <div>
        <div className="replay-row">
          <h3 className="clipped">{file.name}</h3>
          <ChooseButton className="link push">Choose another</ChooseButton>
          <Button className="link" aria-label="Remove the log" onPress={removeLog}>
            Remove
          </Button>
        </div>
        <p className="hint">{lines === 0 ? 'The file is empty.' : facts.filter(Boolean).join(' · ')}</p>
      </div>
      {events > 0 && (
        <div className="replay-row replay-actions">
          <Button className="link" onPress={() => void addSample(log).catch(showError)}>
            Add a sample to Events
          </Button>
          <Button className="link" onPress={() => sendToForecast(log)}>
            Forecast with this load
          </Button>
        </div>
      )}
      <ReadingForm />
      {notes.length > 0 && <MessageList messages={notes.map((text) => ({ severity: 'warning', text }))} />}
      <Lines
        list={misfits}
        label="Lines that do not fit"
        isOpen={events === 0 || misfits.count <= 3}
        summary={
          <>
            <SeverityIcon severity="warning" /> {count(misfits.count, 'line')} {misfits.count === 1 ? 'does' : 'do'} not
            fit
          </>
        }
      />
      {savings && events > 0 && (
        <>
          <Saving savings={savings} total={bytes} />
          <Ranking ranked={savings.ranked} total={bytes} />
        </>
      )}
      <Lines
        list={continued}
        label="Continuation lines"
        summary={`${count(continued.count, 'continuation line')} of exceptions and messages`}
      />
    </>
  );
}

export default function ReplayPane(): ReactNode {
  const log = useReplay((state) => state.log);
  const failure = useReplay((state) => state.failure);
  const isBusy = useReplay(({ reading, waiting }) => (reading ?? waiting) !== undefined);
  return (
    <div className="scroll replay">
      <Progress />
      <Refusal reason={failure} />
      {log && <Report log={log} />}
      {!log && !isBusy && (
        <div className="empty">
          <p>Drop a log file anywhere on the page to see which loggers fill it, and what silencing them saves.</p>
          <ChooseButton className="button primary">Choose a log</ChooseButton>
          <p className="hint">
            Its pattern is taken from this config or inferred from its lines. It stays in your browser.
          </p>
        </div>
      )}
    </div>
  );
}
