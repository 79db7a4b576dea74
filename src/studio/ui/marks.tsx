import { Bug, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ERROR, INFO, OFF, WARN } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { Phrase } from '../../text/phrase';
import type { Message } from '../../views/view-model';
import type { Place } from '../../xml/range';
import { goToXml } from '../state/selection';

/** The classes of a level's chip. Custom levels take the colour of the built-in one below them. */
export function levelClass({ value }: Level): string {
  if (value >= OFF.value || value < INFO.value) return 'chip';
  if (value >= ERROR.value) return 'chip error';
  return value >= WARN.value ? 'chip warn' : 'chip info';
}

export function LevelChip({ level }: { level: Level }): ReactNode {
  return <span className={levelClass(level)}>{level.name}</span>;
}

export function PhraseText({ phrase }: { phrase: Phrase }): ReactNode {
  return phrase.map((part, index) =>
    typeof part === 'string' ? (
      part
    ) : (
      <span key={index} className={`phrase-${part.style}`}>
        {part.text}
      </span>
    ),
  );
}

/** A plain button, which is cheap to draw: every key moves the places of a whole list. */
export function LineLink({ place, isShort }: { place: Place | undefined; isShort?: boolean }): ReactNode {
  return (
    place && (
      <button
        type="button"
        className="link line-link"
        aria-label={`Go to line ${place.line}`}
        onClick={() => goToXml(place)}
      >
        {isShort ? place.line : `line ${place.line}:${place.column}`}
      </button>
    )
  );
}

const SEVERITY_ICONS = { error: CircleX, warning: TriangleAlert, note: Info, debug: Bug };

export function SeverityIcon({ severity }: Pick<Message, 'severity'>): ReactNode {
  const Icon = SEVERITY_ICONS[severity];
  return <Icon className={`severity ${severity}`} size={14} role="img" aria-label={severity} />;
}

export function MessageList({ messages }: { messages: Message[] }): ReactNode {
  return (
    <ul className="messages">
      {messages.map(({ severity, text, place }, index) => (
        <li key={index}>
          <SeverityIcon severity={severity} />
          <span>
            {text} <LineLink place={place} />
          </span>
        </li>
      ))}
    </ul>
  );
}
