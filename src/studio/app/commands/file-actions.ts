import type { Intent } from '../../../editing/intent';
import { checkDiskFile } from '../../features/open-save/lazy-save';
import { useDocument } from '../../store/document';
import { editsDone, tryEdit } from '../../store/edit';
import { showDialog, showDialogWith, showError, showToast } from '../../store/page';
import { BLANK, EXAMPLE } from '../../store/starting-work';
import type { Work } from '../../store/work';
import { openWork } from '../../store/workspaces/session';
import type { MenuAction } from '../../ui/menu-action';
import { reasonOf } from '../../ui/refused';
import { showShortcuts } from './show-shortcuts';

/** Rewrites the section and says so in a toast, since the XML may be out of sight and the output stays the same. */
async function rewrite(intent: Intent, done: string): Promise<void> {
  await editsDone();
  const before = useDocument.getState().text;
  const reason = reasonOf(await tryEdit(intent));
  if (reason) showError(reason);
  else showToast({ text: useDocument.getState().text === before ? 'Nothing needed to change.' : done });
}

const start = (work: Work) => () => editsDone().then(() => openWork(work));

export const newConfig = start(BLANK);

const OPEN_TO_SAVE_BACK = {
  label: 'Open to save back…',
  run: async () => (await import('../../features/open-save/save')).openToSaveBack(),
};

export const FILE_ACTIONS: MenuAction[] = [
  {
    label: 'Workspaces…',
    help: 'Switch, rename, duplicate or delete',
    run: () => showDialogWith(import('../../features/workspaces/WorkspacesDialog'), { onSwitched: checkDiskFile }),
  },
  { label: 'New config', run: newConfig },
  { label: 'Paste XML…', run: () => showDialog(import('../../features/open-save/PasteDialog')) },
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
