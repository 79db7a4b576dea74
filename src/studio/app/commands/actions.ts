import { COMMON_LEVELS } from '../../../catalog/levels';
import { fireAt, RESTARTS, WAITS } from '../../features/events/add-steps';
import { downloadScenario, pickScenario } from '../../features/events/scenario/scenario-file';
import { actionsOnStep, addReload } from '../../features/events/steps/step-actions';
import { EXPORT_ACTIONS } from '../../features/open-save/ExportButtons';
import { pickConfig } from '../../features/open-save/OpenButton';
import { exportFile } from '../../features/open-save/export';
import { folderActions } from '../../features/open-save/folder/folder-actions';
import { save } from '../../features/open-save/lazy-save';
import { TARGET_CHOICES } from '../../features/shared/target-choices';
import { redo, undo, useDocument } from '../../store/document';
import { useNextEvent } from '../../store/next-event';
import { showDialog, showError, showPane } from '../../store/page';
import { currentScenario, setHost } from '../../store/scenario';
import { showOverview } from '../../store/selection';
import { selectedStep } from '../../store/steps';
import { KEYS } from '../../ui/keys';
import type { MenuAction } from '../../ui/menu-action';
import { FILE_ACTIONS } from './file-actions';
import type { Command } from './search';
import { showShortcuts } from './show-shortcuts';

const inGroup = (group: string, actions: Omit<Command, 'group'>[]): Command[] =>
  actions.map((action) => ({ ...action, group }));

async function showRefusal(attempt: Promise<string | undefined>): Promise<void> {
  const reason = await attempt;
  if (reason) showError(reason);
}

function eventActions(): MenuAction[] {
  const { logger, level, message } = useNextEvent.getState();
  const step = selectedStep();
  const onStep = step < 0 ? [] : actionsOnStep(step, currentScenario().steps.length);
  const actions = [
    { label: 'Fire', help: `${level} ${logger} ${message}`, run: () => showRefusal(fireAt([level])) },
    { label: 'Fire at every level', run: () => showRefusal(fireAt(COMMON_LEVELS)) },
    ...WAITS.map(({ label, run }) => ({ label: `Wait ${label}`, run })),
    ...RESTARTS,
    ...onStep.map(({ label, run }) => ({ label: `Step ${step + 1}: ${label}`, run })),
    { label: 'Select no event', help: 'Why describes the whole config', run: showOverview },
    { label: 'Add a reload…', run: addReload },
    {
      label: 'Files already on disk…',
      run: () => showDialog(import('../../features/events/scenario/ExistingFilesDialog')),
    },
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
      run: () => showRefusal(setHost(name, value)),
    })),
  );
}

/** Lists what the menus offer, and the buttons that must be at hand whichever panes are shown. */
export function actions(): Command[] {
  const { past, future } = useDocument.getState();
  return [
    ...inGroup('File', [
      { label: 'Open', help: 'A log4net.config, App.config or Web.config', run: pickConfig },
      { label: 'Save', keys: KEYS.save, run: save },
      { label: 'Export', help: 'Download the file', run: exportFile },
      ...folderActions(),
      ...FILE_ACTIONS.filter(({ run }) => run !== showShortcuts),
      ...EXPORT_ACTIONS,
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
