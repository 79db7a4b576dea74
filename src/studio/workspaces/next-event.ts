import type { Step } from '../../engine/scenario';
import { useDraft } from '../events/draft';

/** Keeps the form in Events from offering a logger of the config that was open before. */
export function suitNextEvent(steps: readonly Step[]): void {
  const loggers = steps.flatMap((step) => ('log' in step ? step.log.logger : []));
  if (loggers.includes(useDraft.getState().logger)) return;
  useDraft.setState({ logger: loggers.at(-1) ?? 'MyApp', message: 'Something happened' });
}
