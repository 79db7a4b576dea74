import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useDocument } from '../../store/document';
import { showDialog } from '../../store/page';
import { useWorkspace } from '../../store/workspaces/open-workspace';
import type { MenuAction } from '../../ui/menu-action';
import { save } from './lazy-save';
import './save-controls.css';

const SAVE_TO_FILE = { label: 'Save to file…', run: async () => (await import('./save')).saveToFile() };

export const SAVE_ACTIONS: MenuAction[] = [
  {
    label: 'Download or copy…',
    help: 'The file, the section, or a new App.config or Web.config',
    run: () => showDialog(import('./ExportDialog')),
  },
  { label: 'Changes since opening…', run: () => showDialog(import('./ChangesDialog')) },
  ...(window.showSaveFilePicker ? [SAVE_TO_FILE] : []),
  {
    label: 'Download the XML schema',
    help: 'log4net.xsd, for completion in Visual Studio and Rider',
    run: async () => (await import('./schema')).downloadSchema(),
  },
];

/** The button is shown only for a workspace that has a file on disk. */
export function SaveButton(): ReactNode {
  const saved = useDocument(({ disk }) => disk?.text);
  const isChanged = useDocument(({ text }) => text !== saved);
  return (
    saved !== undefined && (
      <Button className="button quiet" onPress={() => void save()}>
        {isChanged ? 'Save' : 'Saved'}
        {isChanged && <span className="unsaved-dot" />}
      </Button>
    )
  );
}

export function StoreWarning(): ReactNode {
  const problem = useWorkspace(({ storageProblem }) => storageProblem);
  return (
    problem && (
      <p className="store-warning" role="alert">
        <TriangleAlert size={14} />
        <span>
          <b>Your workspaces are not being saved.</b> {problem} Export what you want to keep.
        </span>
      </p>
    )
  );
}
