import { queries } from '../../worker/web-client';
import { messageOf } from '../ui/message-of';
import { editsDone } from './edit';
import { showError, showToast } from './page';
import { copyTitle } from './workspaces/database';
import { openWork } from './workspaces/session';

export async function openLink(fragment: string): Promise<void> {
  try {
    const { title, scenario, project: facts, ...file } = await queries('share').unpackLink(fragment);
    const project = facts === undefined ? undefined : await queries('project').openStored(facts);
    await editsDone();
    openWork({ file, scenario, project, title: copyTitle({ file, scenario, title: title?.slice(0, 100) }, 'shared') });
    const loss = facts !== undefined && !project ? ' The project’s facts in it are damaged, and were left out.' : '';
    showToast({ text: `The link is open as a new workspace.${loss}` });
  } catch (error) {
    showError(`The link could not be opened. ${messageOf(error)}`);
  }
}
