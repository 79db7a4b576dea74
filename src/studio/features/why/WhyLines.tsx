import { ArrowUp, Check, CircleMinus, Hourglass, ListFilter, Minus, X } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Explanation, WhyLine } from '../../../analysis/explain/explanation';
import type { Asked } from '../../../views/queries/why';
import { useIsFocusView } from '../../store/focus';
import { playLine, useSelection } from '../../store/selection';
import { PaneTools } from '../../ui/PaneTools';
import { PhraseText } from '../../ui/marks';
import { useGrowingList } from '../../ui/use-growing-list';
import { LineLink } from '../shared/LineLink';
import { askWhyNot } from '../shared/ask-why-not';
import { RoutePlayer } from './RoutePlayer';

const LINES_AT_A_TIME = 25;

const MARKS = {
  pass: [Check, 'Passed'],
  stop: [X, 'Stopped'],
  filtered: [ListFilter, 'Filtered out'],
  up: [ArrowUp, 'Handed on'],
  hold: [Hourglass, 'Held'],
  end: [CircleMinus, 'End of the way up'],
  aside: [Minus, 'Note'],
} as const;

interface SentenceProps extends Pick<WhyLine, 'depth' | 'text'> {
  mark: keyof typeof MARKS;
  /** The line says that the event did not reach this appender. */
  missed: string | undefined;
  asked: Asked;
}

/** It is memoized apart from the line's place in the XML, which moves with every key press. */
const Sentence = memo(function Sentence({ mark, depth, text, missed, asked }: SentenceProps): ReactNode {
  const [Icon, label] = MARKS[mark];
  return (
    <>
      <Icon size={14} strokeWidth={2.5} role="img" aria-label={label} style={{ marginLeft: Math.min(depth, 5) * 22 }} />
      <span>
        <PhraseText phrase={text} />{' '}
        {missed !== undefined && (
          <Button
            className="link why-not"
            aria-label={`Why is it not in ${missed}? Get it there`}
            onPress={() => askWhyNot(asked, missed)}
          >
            Get it there
          </Button>
        )}
      </span>
    </>
  );
});

export function WhyLines({ why: { headline, lines }, asked }: { why: Explanation; asked: Asked }): ReactNode {
  const current = useSelection(({ playedLine }) => playedLine?.index);
  const [count, marker] = useGrowingList(lines.length, LINES_AT_A_TIME, current);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  // The Focus view has a player of its own for the events of the scenario.
  const hasPlayer = !useIsFocusView() || typeof asked !== 'number';
  useEffect(() => (hasPlayer ? () => playLine(undefined) : undefined), [hasPlayer]);

  return (
    <div className="scroll" tabIndex={0}>
      <PaneTools>
        <span className="muted clipped" role="status" title={headline}>
          {headline}
        </span>
        {hasPlayer && <RoutePlayer lines={lines} />}
      </PaneTools>
      <p className="visually-hidden" aria-live="polite">
        {hasPlayer && <PhraseText phrase={lines[current ?? -1]?.text ?? []} />}
      </p>
      <ol className="why" ref={list}>
        {lines.slice(0, count).map((line, index) => {
          const { depth, text, place, appender, isMissed } = line;
          const mark = line.isFiltered ? 'filtered' : line.mark;
          return (
            <li key={index} data-mark={mark} aria-current={index === current ? 'step' : undefined}>
              <Sentence mark={mark} depth={depth} text={text} missed={isMissed ? appender : undefined} asked={asked} />
              <LineLink place={place} isShort />
            </li>
          );
        })}
      </ol>
      {marker}
    </div>
  );
}
