import { memo, type ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { AppenderCard } from '../../../views/view-model';
import { select } from '../../store/selection';
import { keyOf } from '../../store/subjects';
import { useRoute } from '../../store/trial';
import { useView } from '../../store/view';
import { useFirstRows } from '../../ui/use-first-rows';
import { AppenderBox } from './AppenderBox';
import { useTabbing } from './use-tabbing';

const CARDS_AT_A_TIME = 60;
/** More cards than these do not fit a laptop's screen at full size. */
const MAX_FULL_CARDS = 4;

const Item = memo(function Item({ card, isCompact }: { card: AppenderCard; isCompact: boolean }): ReactNode {
  return (
    <ListBoxItem id={keyOf(card.id)} className="node-row" textValue={card.id.appender || ' '}>
      <AppenderBox card={card} isCompact={isCompact} />
    </ListBoxItem>
  );
});

export function AppenderList({ selected }: { selected: string }): ReactNode {
  const cards = useView((view) => view.appenders).toSorted((a, b) => a.place - b.place);
  const isCompact = cards.length > MAX_FULL_CARDS;
  const isTabbing = useTabbing();
  const hops = useRoute((route) => route?.hops);
  const attached = useView(({ inspection }) => (inspection?.kind === 'logger' ? inspection.appenders : undefined));
  const wanted = new Set([
    ...(hops?.map(({ appender }) => appender) ?? []),
    ...(attached?.flatMap((one) => (one.attached ? one.name : [])) ?? []),
  ]);
  const isNeeded = ({ id }: AppenderCard): boolean => keyOf(id) === selected || wanted.has(id.appender);
  const [shown, note] = useFirstRows(cards, CARDS_AT_A_TIME, 'appenders', isNeeded);
  const ids = new Map(shown.map(({ id }) => [keyOf(id), id]));
  return (
    <>
      <ListBox
        className={isCompact ? 'nodes compact' : 'nodes'}
        aria-label="Appender list"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={ids.has(selected) ? [selected] : []}
        onSelectionChange={([key]) => !isTabbing() && select(ids.get(String(key)) ?? { logger: null })}
      >
        {shown.map((card) => (
          <Item key={keyOf(card.id)} card={card} isCompact={isCompact} />
        ))}
      </ListBox>
      {note}
    </>
  );
}
