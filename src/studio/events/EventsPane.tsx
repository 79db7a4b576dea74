import './events.css';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { COMMON_LEVELS } from '../../catalog/levels';
import { addSteps, clearSteps, useScenario } from '../state/scenario';
import { messageOf } from '../state/toast';
import { Refusal } from '../ui/Field';
import { MenuButton } from '../ui/MenuButton';
import { PaneTools } from '../ui/PaneTools';
import { Composer } from './Composer';
import { eventOf, useDraft } from './draft';
import { StepList } from './StepList';

const ScenarioBar = lazy(() => import('../scenario/ScenarioBar'));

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
  const draft = useDraft.getState();
  if (draft.logger.trim() === '') return 'Name the logger that logs the event.';
  try {
    return await addSteps(levels.map((level) => ({ log: eventOf({ ...draft, level }) })));
  } catch (error) {
    return messageOf(error);
  }
}

export function EventsPane(): ReactNode {
  const isEmpty = useScenario(({ steps }) => steps.length === 0);
  const [refusal, setRefusal] = useState<string>();
  const fire = (levels: readonly string[]): void => void fireAt(levels).then(setRefusal);
  return (
    <>
      <PaneTools>
        <Button className="tool push" onPress={() => fire(COMMON_LEVELS)}>
          Every level
        </Button>
        <MenuButton className="tool" items={WAITS}>
          Wait
        </MenuButton>
        <MenuButton className="tool" items={RESTARTS}>
          Restart
        </MenuButton>
        <Button className="tool" isDisabled={isEmpty} onPress={clearSteps}>
          Clear
        </Button>
      </PaneTools>
      <Composer onFire={() => fire([useDraft.getState().level])}>
        <Refusal reason={refusal} />
      </Composer>
      <StepList />
      <Suspense fallback={<div className="scenario-bar" />}>
        <ScenarioBar />
      </Suspense>
    </>
  );
}
