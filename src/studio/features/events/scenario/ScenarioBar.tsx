import './scenario.css';
import { Eye, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useDocument } from '../../../store/document';
import { showDialog } from '../../../store/page';
import { useSelection } from '../../../store/selection';
import { selectedStep } from '../../../store/steps';
import { startWatching, stopWatching } from '../../../store/watch';
import { MenuButton } from '../../../ui/MenuButton';
import type { MenuAction } from '../../../ui/menu-action';
import { PinTools } from '../pins/PinTools';
import { actionsOnStep, actionsToLetGo, addHold, addReload } from '../steps/step-actions';
import { ReloadNote } from './ReloadNote';
import { downloadScenario, pickScenario } from './scenario-file';

/** This bar is the foot of the Events pane. */
export default function ScenarioBar(): ReactNode {
  const scenario = useDocument((document) => document.scenario);
  const index = useSelection((selection) => selectedStep(scenario, selection));
  const isWatching = useDocument(({ watchedFrom }) => watchedFrom !== undefined);
  const items: MenuAction[] = [
    { label: 'Add a reload…', help: 'The config file changes while the application runs', run: addReload },
    { label: 'Hold a file open…', help: 'As a viewer or a virus scanner does', run: addHold },
    ...actionsToLetGo(scenario.steps),
    { label: 'Files already on disk…', run: () => showDialog(import('./ExistingFilesDialog')) },
    { label: 'Import JSON…', help: 'Or drop the file on the page', run: pickScenario },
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
          <MenuButton className="tool" items={actionsOnStep(index, scenario.steps.length)}>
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
      </div>
    </>
  );
}
