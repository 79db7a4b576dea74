import { COMMON_LEVELS } from '../../catalog/levels';
import { useDraft } from '../events/draft';
import { fireAt, RESTARTS, WAITS } from '../events/EventsPane';
import { selectedStep } from '../events/steps';
import { save } from '../files/commands';
import { exportFile } from '../files/export';
import { FILE_ACTIONS, pickConfig } from '../files/FileControls';
import { SAVE_ACTIONS } from '../files/SaveControls';
import { TARGET_CHOICES } from '../runs-as/choices';
import { actionsOnStep, addReload } from '../scenario/step-actions';
import { downloadScenario, pickScenario } from '../scenario/transfer';
import { showDialog } from '../shell/dialogs';
import { redo, undo, useDocument } from '../state/document';
import { showPane } from '../state/panes';
import { setHost, useScenario } from '../state/scenario';
import { showError } from '../state/toast';
import type { MenuAction } from '../ui/MenuButton';
import { showShortcuts } from './open';
import type { Command } from './search';
import { KEYS } from './shortcuts';

const inGroup = (group: string, actions: Omit<Command, 'group'>[]): Command[] =>
  actions.map((action) => ({ ...action, group }));

async function orSayWhy(attempt: Promise<string | undefined>): Promise<void> {
  const reason = await attempt;
  if (reason) showError(reason);
}

function eventActions(): MenuAction[] {
  const { logger, level, message } = useDraft.getState();
  const step = selectedStep();
  const onStep = step < 0 ? [] : actionsOnStep(step, useScenario.getState().steps.length);
  const actions = [
    { label: 'Fire', help: `${level} ${logger} ${message}`, run: () => orSayWhy(fireAt([level])) },
    { label: 'Fire at every level', run: () => orSayWhy(fireAt(COMMON_LEVELS)) },
    ...WAITS.map(({ label, run }) => ({ label: `Wait ${label}`, run })),
    ...RESTARTS,
    ...onStep.map(({ label, run }) => ({ label: `Step ${step + 1}: ${label}`, run })),
    { label: 'Add a reload…', run: addReload },
    { label: 'Files already on disk…', run: () => showDialog(import('../scenario/DiskDialog')) },
    { label: 'Import a scenario…', help: 'JSON', run: pickScenario },
    { label: 'Download the scenario', help: 'JSON', run: downloadScenario },
  ];
  return actions.map((action) => ({
    ...action,
    run: () => {
      showPane('events');
      return action.run();
    },
  }));
}

function hostActions(): MenuAction[] {
  return TARGET_CHOICES.flatMap(([name, title, choices]) =>
    Object.entries(choices).map(([value, label]) => ({
      label: `${title}: ${label}`,
      run: () => orSayWhy(setHost(name, value)),
    })),
  );
}

/** What the menus offer, and the buttons that must be at hand whichever panes are shown. */
export function actions(): Command[] {
  const { past, future } = useDocument.getState();
  return [
    ...inGroup('File', [
      { label: 'Open', help: 'A log4net.config, App.config or Web.config', run: pickConfig },
      { label: 'Save', keys: KEYS.save, run: save },
      { label: 'Export', help: 'Download the file', run: exportFile },
      ...FILE_ACTIONS.filter(({ run }) => run !== showShortcuts),
      ...SAVE_ACTIONS,
    ]),
    ...inGroup('Edit', [
      ...(past.length > 0 ? [{ label: 'Undo', keys: KEYS.undo, run: undo }] : []),
      ...(future.length > 0 ? [{ label: 'Redo', keys: KEYS.redo, run: redo }] : []),
    ]),
    { group: 'Help', label: 'Keyboard shortcuts', keys: KEYS.shortcuts, run: showShortcuts },
    ...inGroup('Events', eventActions()),
    ...inGroup('Runs as', hostActions()),
  ];
}
