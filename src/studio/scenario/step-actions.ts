import { KEYS } from '../commands/shortcuts';
import { changeSteps, duplicateStep, editSelectedStep, moveStep } from '../events/steps';
import { useDocument } from '../state/document';
import { removeStep, useScenario } from '../state/scenario';
import type { MenuAction } from '../ui/MenuButton';

export function addReload(): Promise<void> {
  const { steps } = useScenario.getState();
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
