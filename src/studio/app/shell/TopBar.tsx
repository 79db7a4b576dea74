import { Redo2, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { ExportButtons } from '../../features/open-save/ExportButtons';
import { OpenButton } from '../../features/open-save/OpenButton';
import { SaveButton } from '../../features/open-save/SaveControls';
import { showFolder } from '../../features/open-save/folder/folder-actions';
import { RunsAs } from '../../features/runs-as/RunsAs';
import { redo, undo, useDocument } from '../../store/document';
import { showDialog } from '../../store/page';
import { newConfig } from '../commands/file-actions';
import { showPalette } from '../commands/show-palette';
import { FileMenu } from './FileMenu';
import { ViewSwitch } from './ViewSwitch';

export function TopBar(): ReactNode {
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  const hasProject = useDocument(({ project }) => project !== undefined);
  return (
    <header className="top-bar" data-has-project={hasProject || undefined}>
      <div className="top-bar-group">
        <h1>
          <span>log4net-studio</span>
        </h1>
        <FileMenu />
        <Button className="button quiet" onPress={() => void newConfig()}>
          New
        </Button>
        <OpenButton />
        <SaveButton />
        <Button
          className="button quiet"
          onPress={() => void showDialog(import('../../features/examples/ExamplesDialog'))}
        >
          Examples
        </Button>
        <Button className="button quiet" onPress={() => void showDialog(import('../../features/learn/LessonsDialog'))}>
          Learn
        </Button>
        <Button className="icon-button" aria-label="Undo" isDisabled={!canUndo} onPress={undo}>
          <Undo2 size={16} />
        </Button>
        <Button className="icon-button" aria-label="Redo" isDisabled={!canRedo} onPress={redo}>
          <Redo2 size={16} />
        </Button>
      </div>
      <div className="top-bar-group">
        <ViewSwitch />
        <Button
          className="button commands"
          aria-label="Commands"
          aria-keyshortcuts="Control+K Meta+K"
          onPress={() => void showPalette()}
        >
          <Search size={14} /> <span>Commands</span>
        </Button>
        <div className="top-bar-extras">
          <RunsAs onShowFolder={showFolder} />
          <Button className="button share" onPress={() => void showDialog(import('../../features/share/ShareDialog'))}>
            Share
          </Button>
          <ExportButtons />
        </div>
      </div>
    </header>
  );
}
