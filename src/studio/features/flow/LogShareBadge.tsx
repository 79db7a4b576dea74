import type { ReactNode } from 'react';
import { byteSize } from '../../../text/phrase';
import { useReplay } from '../../store/replay';
import { percent } from '../../ui/percent';
import './log-share-badge.css';

/**
 * Shows the share of the replayed log that a logger and its children wrote. It is struck out when the config would
 * write another amount.
 */
export function LogShareBadge({ logger }: { logger: string | null }): ReactNode {
  const volume = useReplay(({ savings }) => savings?.branches.get(logger));
  const total = useReplay(({ log }) => log?.bytes ?? 0);
  if (!volume) return null;
  const { bytes, kept } = volume;
  const share = percent(bytes, total);
  const title = `${share} of the replayed log, ${byteSize(bytes)}. The config writes ${byteSize(kept)} of that.`;
  return (
    <span className="log-share" role="img" aria-label={title} title={title}>
      {kept === bytes ? share : <s>{share}</s>}
      {kept !== bytes && kept > 0 && ` ${percent(kept, total)}`}
    </span>
  );
}
