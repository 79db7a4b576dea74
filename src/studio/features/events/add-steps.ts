import { useNextEvent } from '../../store/next-event';
import { addSteps } from '../../store/scenario';
import { messageOf } from '../../ui/message-of';
import { eventOf } from './form/read-event';

export const WAITS = Object.entries({
  '1 second': 1000,
  '1 minute': 60_000,
  '1 hour': 3_600_000,
  '1 day': 86_400_000,
  '7 days': 7 * 86_400_000,
  '31 days': 31 * 86_400_000,
}).map(([label, wait]) => ({ label, run: () => addSteps([{ wait }]) }));

export const RESTARTS = [
  {
    label: 'Clean restart',
    help: 'Buffers are sent and footers written.',
    run: () => addSteps([{ restart: 'clean' }]),
  },
  { label: 'Crash', help: 'What waits in a buffer is lost.', run: () => addSteps([{ restart: 'crash' }]) },
];

export async function fireAt(levels: readonly string[]): Promise<string | undefined> {
  const draft = useNextEvent.getState();
  if (draft.logger.trim() === '') return 'Name the logger that logs the event.';
  try {
    return await addSteps(levels.map((level) => ({ log: eventOf({ ...draft, level }) })));
  } catch (error) {
    return messageOf(error);
  }
}
