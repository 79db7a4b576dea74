import './why.css';
import { ArrowUp, Check, Hourglass, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useView } from '../state/view';
import { LineLink, PhraseText } from '../ui/marks';
import { PaneTools } from '../ui/PaneTools';

const MARKS = {
  pass: [Check, 'Passed'],
  stop: [X, 'Stopped'],
  up: [ArrowUp, 'Handed on'],
  hold: [Hourglass, 'Held'],
  aside: [Minus, 'Note'],
} as const;

export function WhyPane(): ReactNode {
  const why = useView((view) => view.why);
  if (!why) return <p className="empty">Fire an event to see where it goes, and why.</p>;
  return (
    <div className="scroll" tabIndex={0}>
      <PaneTools>
        <span className="muted clipped" role="status">
          {why.headline}
        </span>
      </PaneTools>
      <ol className="why">
        {why.lines.map(({ mark, depth, text, place }, index) => {
          const [Icon, label] = MARKS[mark];
          return (
            <li key={index} data-mark={mark} style={{ paddingLeft: Math.min(depth, 5) * 22 }}>
              <Icon size={14} strokeWidth={2.5} role="img" aria-label={label} />
              <span>
                <PhraseText phrase={text} />
              </span>
              <LineLink place={place} isShort />
            </li>
          );
        })}
      </ol>
    </div>
  );
}
