import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { COMMON_LEVELS } from '../../../catalog/levels';
import { useIsFocusView } from '../../store/focus';
import { useNextEvent } from '../../store/next-event';
import { clearSteps, useScenario } from '../../store/scenario';
import { Refusal } from '../../ui/Field';
import { MenuButton } from '../../ui/MenuButton';
import { PaneTools } from '../../ui/PaneTools';
import { fireAt, RESTARTS, WAITS } from './add-steps';
import { EventForm } from './form/EventForm';
import { StepList } from './steps/StepList';
import './events.css';
import './steps/step-list.css';

const ScenarioBar = lazy(() => import('./scenario/ScenarioBar'));

export function EventsPane(): ReactNode {
  const isEmpty = useScenario(({ steps }) => steps.length === 0);
  const [refusal, setRefusal] = useState<string>();
  const isFocusView = useIsFocusView();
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
      <EventForm onFire={() => fire([useNextEvent.getState().level])}>
        <Refusal reason={refusal} />
      </EventForm>
      <StepList />
      {!isFocusView && (
        <Suspense fallback={<div className="scenario-bar" />}>
          <ScenarioBar />
        </Suspense>
      )}
    </>
  );
}
