import { createRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent } from '../../editing/intent';
import { showShortcuts } from '../commands/open';
import { showDialog } from '../shell/dialogs';
import { useDocument } from '../state/document';
import { editsDone, offerEdit, reasonOf } from '../state/edit';
import { showError, showToast } from '../state/toast';
import { useWorkInfo, type Work } from '../state/work';
import { MenuButton, type MenuAction } from '../ui/MenuButton';
import { openWork } from '../workspaces/session';
import { BLANK, EXAMPLE } from './example';
import { openChosenFile } from './open';

/** Says what happened, since the XML may be out of sight and the output stays the same. */
async function rewrite(intent: Intent, done: string): Promise<void> {
  await editsDone();
  const before = useDocument.getState().text;
  const reason = reasonOf(await offerEdit(intent));
  if (reason) showError(reason);
  else showToast({ text: useDocument.getState().text === before ? 'Nothing needed to change.' : done });
}

const start = (work: Work) => () => editsDone().then(() => openWork(work));

const OPEN_TO_SAVE_BACK = { label: 'Open to save back…', run: async () => (await import('./save')).openToSaveBack() };

export const FILE_ACTIONS: MenuAction[] = [
  {
    label: 'Workspaces…',
    help: 'Switch, rename, duplicate or delete',
    run: () => showDialog(import('../workspaces/WorkspacesDialog')),
  },
  { label: 'New config', run: start(BLANK) },
  { label: 'Paste XML…', run: () => showDialog(import('./PasteDialog')) },
  ...(window.showOpenFilePicker ? [OPEN_TO_SAVE_BACK] : []),
  { label: 'The shop example', run: start(EXAMPLE) },
  { label: 'Format the section', run: () => rewrite({ kind: 'formatSection' }, 'The log4net section is formatted.') },
  {
    label: 'Convert to compact syntax',
    help: '<file value="…" />',
    run: () => rewrite({ kind: 'convertSyntax', to: 'compact' }, 'The settings are now in compact syntax.'),
  },
  {
    label: 'Convert to <param> syntax',
    help: '<param name="File" value="…" />',
    run: () => rewrite({ kind: 'convertSyntax', to: 'param' }, 'The settings are now in <param> syntax.'),
  },
  { label: 'Keyboard shortcuts…', run: showShortcuts },
];

export function FileMenu(): ReactNode {
  const fileName = useDocument((state) => state.name);
  const name = useWorkInfo(({ title }) => title) ?? fileName;
  return (
    <MenuButton className="button file-name" label={`File: ${name}`} items={FILE_ACTIONS}>
      {name}
    </MenuButton>
  );
}

const picker = createRef<HTMLInputElement>();

export const pickConfig = (): void => picker.current?.click();

export function OpenButton(): ReactNode {
  return (
    <>
      <Button className="button quiet" onPress={pickConfig}>
        Open
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openChosenFile(file);
          // Lets the same file be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
