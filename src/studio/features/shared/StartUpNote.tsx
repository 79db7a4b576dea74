import { useEffect, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Form, StartUp } from '../../../analysis/start-up/model';
import { showPane } from '../../store/page';
import { useResults } from '../../store/results';
import { choose, followDocument, FORM_LABELS, useSetup } from './start-up-setup';
import './moment-text.css';

const READINGS: Record<StartUp['reading'], string> = {
  never: 'This config is never loaded.',
  once: 'This config is read only at a start.',
  watched: 'This config is watched.',
  restarts: 'A change restarts the site.',
};

function consequenceOf({ reading, reads }: StartUp, form: Form): string {
  const isAddition = form === 'basic' && reading !== 'never';
  const hasOtherFile = reads.some(({ isOpenFile }) => !isOpenFile);
  return [
    READINGS[reading],
    isAddition && 'A console is added.',
    hasOtherFile && 'What another file adds is not shown.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says that the chosen start-up drives the run, and what follows from it. */
export default function StartUpNote(): ReactNode {
  const { form } = useSetup();
  const result = useResults(({ startUp }) => startUp.result);
  useEffect(followDocument, []);
  return (
    <p className="moment-banner start-up-note" role="status" aria-label="Chosen start-up">
      <span>
        <Button className="link" onPress={() => showPane('start-up')}>
          Start-up: {FORM_LABELS[form]}.
        </Button>{' '}
        {result && consequenceOf(result, form)}
      </span>
      <Button className="link" onPress={() => void choose({ drivesRun: false })}>
        Turn off
      </Button>
    </p>
  );
}
