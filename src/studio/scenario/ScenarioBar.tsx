import './scenario.css';
import { Eye, EyeOff } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { changeSteps, duplicateStep, editSelectedStep, moveStep, selectedStep } from '../events/steps';
import { PinTools } from '../pins/PinTools';
import { showDialog } from '../shell/dialogs';
import { useDocument } from '../state/document';
import { removeStep, useScenario, useWatch } from '../state/scenario';
import { useSelection } from '../state/selection';
import { MenuButton, type MenuAction } from '../ui/MenuButton';
import { ReloadNote } from './ReloadNote';
import { downloadScenario, importScenario } from './transfer';
import { startWatching, stopWatching } from './watch';

export function addReload(): Promise<void> {
  const { steps } = useScenario.getState();
  changeSteps([...steps, { reload: useDocument.getState().text }], steps.length);
  return editSelectedStep();
}

export function actionsOn(index: number, count: number): MenuAction[] {
  return [
    { label: 'Edit…', help: 'Enter, or double-click', run: editSelectedStep },
    { label: 'Duplicate', help: 'Ctrl+D', run: () => duplicateStep(index) },
    ...(index > 0 ? [{ label: 'Move up', help: 'Alt+↑, or drag', run: () => moveStep(index, index - 1) }] : []),
    ...(index < count - 1 ? [{ label: 'Move down', help: 'Alt+↓', run: () => moveStep(index, index + 1) }] : []),
    { label: 'Remove', help: 'Delete', run: () => removeStep(index) },
  ];
}

/** The foot of the Events pane. */
export default function ScenarioBar(): ReactNode {
  const scenario = useScenario();
  const index = useSelection((selection) => selectedStep(scenario, selection));
  const isWatching = useWatch(({ startsFrom }) => startsFrom !== undefined);
  const picker = useRef<HTMLInputElement>(null);
  const items: MenuAction[] = [
    { label: 'Add a reload…', help: 'The config file changes while the application runs', run: addReload },
    { label: 'Files already on disk…', run: () => showDialog(import('./DiskDialog')) },
    { label: 'Import JSON…', help: 'Or drop the file on the page', run: () => picker.current?.click() },
    { label: 'Download as JSON', help: 'For log4net-studio run --scenario', run: downloadScenario },
  ];
  return (
    <>
      <ReloadNote />
      <div className="scenario-bar">
        <MenuButton className="tool" items={items}>
          Scenario
        </MenuButton>
        {index >= 0 && (
          <MenuButton className="tool" items={actionsOn(index, scenario.steps.length)}>
            Step {index + 1}
          </MenuButton>
        )}
        <Button
          className="tool"
          aria-label="Watch edits"
          aria-pressed={isWatching}
          onPress={isWatching ? stopWatching : startWatching}
        >
          {isWatching ? <Eye size={13} /> : <EyeOff size={13} />} <span className="tool-word">Watch</span>
        </Button>
        <PinTools canPin={'log' in (scenario.steps[index] ?? {})} />
        <input
          ref={picker}
          type="file"
          accept=".json,.jsonc"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void importScenario(file);
            target.value = '';
          }}
        />
      </div>
    </>
  );
}
