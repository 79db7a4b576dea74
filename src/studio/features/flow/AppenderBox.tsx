import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AppenderCard } from '../../../views/view-model';
import { useIsConcealed } from '../../store/focus';
import { useStillToTake } from '../../store/route-progress';
import { keyOf } from '../../store/subjects';
import { useRoute } from '../../store/trial';
import { SubjectMarks } from '../shared/ProblemMark';
import { Breakable } from './Breakable';
import { useIsLit } from './spotlight';

/** When a path has no room, its folders are cut before its file name is. */
function Destination({ text }: { text: string }): ReactNode {
  const cut = text.search(/[\\/][^\\/]+[\\/]?$/);
  return (
    <span className="destination code" title={text}>
      {cut > 0 && <span className="clipped folders">{text.slice(0, cut)}</span>}
      <span className="clipped">{text.slice(Math.max(cut, 0))}</span>
    </span>
  );
}

/** A compact card has two lines, and shows its type only when it has no destination to show. */
export function AppenderBox({ card, isCompact }: { card: AppenderCard; isCompact: boolean }): ReactNode {
  const { id, summary, destination, takes, forwardsTo, status, received, held } = card;
  const isLit = useIsLit(keyOf(id));
  const fate = useRoute((route) => {
    const hops = route?.hops.filter(({ appender }) => id.nth === 0 && appender === id.appender) ?? [];
    if (hops.length === 0) return undefined;
    if (hops.some(({ stopped }) => !stopped)) return 'taken';
    return hops.every(({ isFiltered }) => isFiltered) ? 'filtered out' : 'dropped';
  });
  const isConcealed = useIsConcealed();
  const toCome = useStillToTake(id.appender);
  const targets = forwardsTo.length > 0 ? `to ${forwardsTo.join(', ')}` : undefined;
  const hasSummary = !isCompact || (!destination && !targets);
  return (
    <div
      className="node appender"
      title={[summary, destination, targets, takes].filter(Boolean).join('\n')}
      data-node={keyOf(id)}
      data-implied={(status && status !== 'not simulated') || undefined}
      data-on-route={fate === 'taken' || undefined}
      data-lit={isLit || undefined}
      draggable
    >
      <div className="appender-head">
        <span className="node-name">
          <Breakable text={id.appender || '(no name)'} />
        </span>
        <SubjectMarks subject={id} />
        {!isConcealed && (
          <span className="count push" title="Test events that it took">
            {held > 0 ? `${held} held` : Math.max(received - toCome, 0)}
          </span>
        )}
      </div>
      <div className="appender-facts">
        {status && <span className="appender-status">{status}</span>}
        {hasSummary && <span className="appender-type clipped">{summary}</span>}
        {destination && <Destination text={destination} />}
        {targets && <span className="appender-type clipped">{targets}</span>}
        {takes && (
          <span className="intake">
            <ListFilter size={12} />{' '}
            <span>
              <Breakable text={takes} />
            </span>
          </span>
        )}
      </div>
      {fate && fate !== 'taken' && <span className="filtered-out">{fate}</span>}
    </div>
  );
}
