import type { ReactNode } from 'react';
import type { EmbedView } from '../../views/picture/embed-view';
import { useScrollingTo } from './use-scrolling';

/** Shows what each appender wrote, and marks the entries of the selected event. */
export function EmbedOutput({ view: { outputs, event = -1 } }: { view: EmbedView }): ReactNode {
  const box = useScrollingTo('[aria-current]', outputs);
  return (
    <div className="embed-output scroll" ref={box} role="region" aria-label="Output" tabIndex={0}>
      {outputs.length === 0 && <p className="hint">The config has no appender.</p>}
      {outputs.map(({ name, remark, entries, first, end, total }) => (
        <div key={name} role="group" aria-label={name}>
          <h2>{name}</h2>
          {remark && <p className="hint">{remark}</p>}
          {entries.length < total && <p className="hint">{`Entries ${first + 1} to ${end} of ${total}.`}</p>}
          {entries.map(({ text, events }, index) => (
            <pre key={index} aria-current={events.includes(event) || undefined}>
              {text}
            </pre>
          ))}
        </div>
      ))}
    </div>
  );
}
