import { useEffect, type ReactNode } from 'react';
import { useIsConcealed } from '../../store/focus';
import { playLine, useSelection } from '../../store/selection';
import { useViewState } from '../../store/view';
import { PhraseText } from '../../ui/marks';
import { RoutePlayer } from './RoutePlayer';
import './why.css';

function useSentence(): ReactNode {
  const why = useViewState(({ view }) => view?.explanation);
  const hasEvents = useViewState(({ view }) => view?.steps.some(({ kind }) => kind === 'event'));
  const index = useSelection(({ playedLine }) => playedLine?.index);
  const isTrial = useSelection(({ trial }) => trial !== undefined);
  const isConcealed = useIsConcealed();
  if (isConcealed) return <span className="muted">Answer first. Then you can watch an event travel.</span>;
  if (isTrial) return <span className="muted">Why plays the event that you are trying.</span>;
  if (!why) return <span className="muted">{hasEvents ? 'Click' : 'Fire'} an event to watch it travel.</span>;
  const line = why.lines[index ?? -1];
  if (line) return <PhraseText phrase={line.text} />;
  return (
    <>
      {why.headline}. <span className="muted">Play the route, or step through it.</span>
    </>
  );
}

/** Plays the selected event's route in the Focus view, with Why's sentence for the step. */
export default function TravelBar(): ReactNode {
  const lines = useViewState(({ view }) => view?.explanation?.lines);
  const isTrial = useSelection(({ trial }) => trial !== undefined);
  const isConcealed = useIsConcealed();
  const sentence = useSentence();
  useEffect(() => () => playLine(undefined), []);
  return (
    <section className="travel-bar" aria-label="Route">
      {lines && !isTrial && !isConcealed && <RoutePlayer lines={lines} />}
      <p aria-live="polite" tabIndex={0}>
        {sentence}
      </p>
    </section>
  );
}
