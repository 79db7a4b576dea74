import { memo, useState, type DragEvent, type ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { LoggerName } from '../../../config/lookup';
import type { AppenderCard } from '../../../views/view-model';
import { edit } from '../../store/edit';
import { select } from '../../store/selection';
import { keyOf } from '../../store/subjects';
import { useRoute } from '../../store/trial';
import { useView } from '../../store/view';
import { LevelChip } from '../../ui/marks';
import { useFirstRows } from '../../ui/use-first-rows';
import { SubjectMarks } from '../shared/ProblemMark';
import { LOGGER_DRAG } from './logger-tree';
import { useTabbing } from './use-tabbing';

const CARDS_AT_A_TIME = 60;

function Card({ card }: { card: AppenderCard }): ReactNode {
  const { id, summary, destination, threshold, filters, forwardsTo, status, received, held } = card;
  const [isTarget, setTarget] = useState(false);
  const offer = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes(LOGGER_DRAG)) return;
    event.preventDefault();
    setTarget(true);
  };
  const attach = ({ dataTransfer }: DragEvent): void => {
    setTarget(false);
    const logger = JSON.parse(dataTransfer.getData(LOGGER_DRAG)) as LoggerName;
    void edit({ kind: 'attach', to: { logger }, appender: id.appender });
  };
  return (
    <div
      className="node appender"
      data-node={keyOf(id)}
      data-implied={(status && status !== 'not simulated') || undefined}
      data-on-route={isTarget || undefined}
      onDragOver={offer}
      onDragLeave={() => setTarget(false)}
      onDrop={attach}
    >
      <div className="appender-head" title={id.appender}>
        <span className="node-name clipped">{id.appender || '(no name)'}</span>
        <SubjectMarks subject={id} />
        <span className="count push" title="Events that it took">
          {held > 0 ? `${held} held` : received}
        </span>
      </div>
      <p>
        {summary}
        {threshold && (
          <>
            {' · from '}
            <LevelChip level={threshold} />
          </>
        )}
      </p>
      {destination && (
        <p className="code clipped" title={destination}>
          {destination}
        </p>
      )}
      {filters > 0 && <p>{filters === 1 ? '1 filter' : `${filters} filters`}</p>}
      {forwardsTo.length > 0 && <p className="clipped">to {forwardsTo.join(', ')}</p>}
      {status && <p className="appender-status">{status}</p>}
    </div>
  );
}

const Item = memo(function Item({ card }: { card: AppenderCard }): ReactNode {
  return (
    <ListBoxItem id={keyOf(card.id)} className="node-row" textValue={card.id.appender || ' '}>
      <Card card={card} />
    </ListBoxItem>
  );
});

export function AppenderList({ selected }: { selected: string }): ReactNode {
  const cards = useView((view) => view.appenders);
  const isTabbing = useTabbing();
  const hops = useRoute((route) => route?.hops);
  const attached = useView(({ inspection }) => (inspection?.kind === 'logger' ? inspection.appenders : undefined));
  const wanted = new Set([
    ...(hops?.map(({ appender }) => appender) ?? []),
    ...(attached?.flatMap((one) => (one.attached ? one.name : [])) ?? []),
  ]);
  const isNeeded = ({ id }: AppenderCard): boolean => keyOf(id) === selected || wanted.has(id.appender);
  const [shown, note] = useFirstRows(cards, CARDS_AT_A_TIME, 'appenders', isNeeded);
  if (cards.length === 0) return <p className="placeholder">No appender yet, so nothing is written.</p>;
  const ids = new Map(shown.map(({ id }) => [keyOf(id), id]));
  return (
    <>
      {' '}
      <ListBox
        className="nodes"
        aria-label="Appender list"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={ids.has(selected) ? [selected] : []}
        onSelectionChange={([key]) => !isTabbing() && select(ids.get(String(key)) ?? { logger: null })}
      >
        {shown.map((card) => (
          <Item key={keyOf(card.id)} card={card} />
        ))}
      </ListBox>
      {note}
    </>
  );
}
