import type { Step } from '../../../../engine/scenario';
import { queries } from '../../../../worker/web-client';
import { useDocument } from '../../../store/document';
import { showToast } from '../../../store/page';
import { addSteps, currentScenario, removeStep } from '../../../store/scenario';
import { changeSteps, duplicateStep, moveStep } from '../../../store/steps';
import { KEYS } from '../../../ui/keys';
import type { MenuAction } from '../../../ui/menu-action';
import { editSelectedStep } from './edit-step';

export function addReload(): Promise<void> {
  const { steps } = currentScenario();
  changeSteps([...steps, { reload: useDocument.getState().text }], steps.length);
  return editSelectedStep();
}

/** The step starts with the first file on the disk, and its dialog offers the others. */
export async function addHold(): Promise<void> {
  const disk = await queries('files').summary({ text: useDocument.getState().text, scenario: currentScenario() });
  const [file] = disk?.files ?? [];
  if (!file) return void showToast({ text: 'There is no file to hold: no appender has made one.' });
  const { steps } = currentScenario();
  changeSteps([...steps, { hold: file.name }], steps.length);
  return editSelectedStep();
}

/** One action for each file that is still held after these steps. */
export function actionsToLetGo(steps: readonly Step[]): MenuAction[] {
  const held = new Set<string>();
  for (const step of steps) {
    if ('hold' in step) held.add(step.hold);
    if ('letGo' in step) held.delete(step.letGo);
  }
  return [...held].map((letGo) => ({ label: `Let go of ${letGo}`, run: () => addSteps([{ letGo }]) }));
}

export function actionsOnStep(index: number, count: number): MenuAction[] {
  return [
    { label: 'Edit…', help: 'Enter, or double-click', run: editSelectedStep },
    { label: 'Duplicate', help: KEYS.duplicateStep, run: () => duplicateStep(index) },
    ...(index > 0 ? [{ label: 'Move up', help: 'Alt+↑, or drag', run: () => moveStep(index, index - 1) }] : []),
    ...(index < count - 1 ? [{ label: 'Move down', help: 'Alt+↓', run: () => moveStep(index, index + 1) }] : []),
    { label: 'Remove', help: 'Delete', run: () => removeStep(index) },
  ];
}
