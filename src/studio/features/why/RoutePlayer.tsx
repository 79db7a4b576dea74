import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { WhyLine } from '../../../analysis/explain/explanation';
import { goToLine } from '../../store/route-player';
import { useSelection } from '../../store/selection';

const STEP_TIME = 1500;
/** With reduced motion nothing slides or fades, and the steps are slower too. */
const CALM_STEP_TIME = 2500;

/** Steps through the lines of Why. Past either end, the whole route is shown again. */
export function RoutePlayer({ lines }: { lines: WhyLine[] }): ReactNode {
  const index = useSelection(({ playedLine }) => playedLine?.index);
  const isPlaying = useSelection(({ playedLine }) => playedLine?.isPlaying ?? false);
  const goTo = (next: number, keepsPlaying = false): void => goToLine(lines, next, keepsPlaying);
  const advance = useEffectEvent(() => goTo((index ?? -1) + 1, true));

  useEffect(() => {
    if (!isPlaying) return undefined;
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const timer = setTimeout(advance, isCalm ? CALM_STEP_TIME : STEP_TIME);
    return () => clearTimeout(timer);
  }, [isPlaying, index]);

  return (
    <span className="player push" role="group" aria-label="Play the route">
      {index !== undefined && (
        <span className="hint">
          {index + 1}/{lines.length}
        </span>
      )}
      <Button className="icon-button" aria-label="Previous step" onPress={() => goTo((index ?? lines.length) - 1)}>
        <ChevronLeft size={15} />
      </Button>
      <Button
        className="icon-button"
        aria-label={isPlaying ? 'Pause' : 'Play'}
        onPress={() => goTo(index ?? 0, !isPlaying)}
      >
        {isPlaying ? <Pause size={13} /> : <Play size={13} />}
      </Button>
      <Button className="icon-button" aria-label="Next step" onPress={() => goTo((index ?? -1) + 1)}>
        <ChevronRight size={15} />
      </Button>
    </span>
  );
}
