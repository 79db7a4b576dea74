import { useDocument } from '../../../store/document';
import { currentScenario, removeStep } from '../../../store/scenario';
import { changeSteps, duplicateStep, moveStep } from '../../../store/steps';
import { KEYS } from '../../../ui/keys';
import type { MenuAction } from '../../../ui/menu-action';
import { editSelectedStep } from './edit-step';

export function addReload(): Promise<void> {
  const { steps } = currentScenario();
  changeSteps([...steps, { reload: useDocument.getState().text }], steps.length);
  return editSelectedStep();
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
