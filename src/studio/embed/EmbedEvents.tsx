import { useState, type ReactNode } from 'react';
import type { EventSpec } from '../../engine/scenario';
import type { EmbedView } from '../../views/picture/embed-view';
import type { EventSeries } from '../../views/view-model';
import { useScrollingTo } from './use-scrolling';

interface EmbedEventsProps {
  view: EmbedView;
  onPick: (event: number) => void;
  onFire: (event: EventSpec) => void;
}

function FireForm({ view: { loggers, levels }, onFire }: Omit<EmbedEventsProps, 'onPick'>): ReactNode {
  const [event, setEvent] = useState({ level: 'INFO', logger: loggers.at(-1) ?? 'MyApp', message: 'Hello' });
  const field = (
    name: keyof typeof event,
  ): { value: string; onChange(change: { target: { value: string } }): void } => ({
    value: event[name],
    onChange: ({ target }) => setEvent({ ...event, [name]: target.value }),
  });
  return (
    <form
      className="embed-fire"
      onSubmit={(submission) => {
        submission.preventDefault();
        onFire(event);
      }}
    >
      <select className="input" aria-label="Level" {...field('level')}>
        {levels.map((level) => (
          <option key={level}>{level}</option>
        ))}
      </select>
      <input
        className="input"
        aria-label="Logger"
        placeholder="Logger"
        list="loggers"
        autoComplete="off"
        required
        {...field('logger')}
      />
      <datalist id="loggers">
        {loggers.map((logger) => (
          <option key={logger} value={logger} />
        ))}
      </datalist>
      <input className="input" aria-label="Message" placeholder="Message" autoComplete="off" {...field('message')} />
      <button className="button primary">Fire</button>
    </form>
  );
}

function messageOfRow({ message, firstNumber, count }: EventSeries): string {
  const first = firstNumber === undefined ? message : message.replaceAll('{n}', String(firstNumber));
  return count === 1 ? first : `${first}, and ${(count - 1).toLocaleString('en')} more`;
}

export function EmbedEvents({ view, onPick, onFire }: EmbedEventsProps): ReactNode {
  const { steps, event = -1, hasEarlierSteps } = view;
  const box = useScrollingTo('label:has(:checked)', event);
  return (
    <section aria-label="Events">
      <div className="scroll" ref={box} role="radiogroup" aria-label="The event whose route is shown">
        {hasEarlierSteps && <p className="embed-row muted">The studio lists the earlier events.</p>}
        {steps.map((row) =>
          row.kind === 'pause' ? (
            <p key={`step ${row.step}`} className="embed-row muted">
              {row.text}
            </p>
          ) : (
            <label key={row.id} className="embed-row">
              <input
                type="radio"
                name="event"
                checked={event >= row.id && event < row.id + row.count}
                onChange={() => onPick(row.id)}
              />
              <b>{row.level.name}</b> <span className="clipped">{row.logger}</span>{' '}
              <span className="clipped muted">{messageOfRow(row)}</span>
            </label>
          ),
        )}
      </div>
      <FireForm view={view} onFire={onFire} />
    </section>
  );
}
