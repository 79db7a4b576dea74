import type { EventTrace } from '../../engine/trace';
import { code, phrase } from '../../text/phrase';
import type { Run } from '../run/run';
import type { WhyLine } from './explanation';

/** Which renderer prints the event's object; nothing for an event with a text message. */
export function rendererLines(run: Run, event: EventTrace): WhyLine[] {
  const step = run.scenario.steps[event.step];
  if (!step || !('log' in step) || step.log.object === undefined) return [];
  const { renderers, section } = run.configuration;
  if (event.renderer === undefined) {
    const text = ['log4net’s default renderer prints its object.'];
    return [{ mark: 'aside', depth: 0, text, place: run.placeOf(section?.startTag) }];
  }
  const renderer = renderers.findLast(({ renderingClass }) => renderingClass === event.renderer);
  const caveat =
    renderer?.origin === 'foreign'
      ? ' It is not simulated: the output shows a mark, or your sample, in its place.'
      : '';
  const text = phrase`The renderer ${code(event.renderer)} takes its object.${caveat}`;
  return [{ mark: 'aside', depth: 0, text, place: run.placeOf(renderer?.element.startTag) }];
}
