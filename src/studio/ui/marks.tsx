import { Bug, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ERROR, INFO, OFF, WARN } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { Phrase } from '../../text/phrase';
import type { Message } from '../../views/view-model';

/** Returns the classes of a level's chip. A custom level takes the colour of the built-in level below it. */
export function levelClass({ value }: Level): string {
  if (value >= OFF.value || value < INFO.value) return 'chip';
  if (value >= ERROR.value) return 'chip severe';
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

const SEVERITY_ICONS = { error: CircleX, warning: TriangleAlert, note: Info, debug: Bug };

export function SeverityIcon({ severity }: Pick<Message, 'severity'>): ReactNode {
  const Icon = SEVERITY_ICONS[severity];
  return <Icon className={`severity ${severity}`} size={14} role="img" aria-label={severity} />;
}
