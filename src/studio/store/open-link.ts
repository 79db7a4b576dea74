import { queries } from '../../worker/web-client';
import { messageOf } from '../ui/message-of';
import { editsDone } from './edit';
import { showError, showToast } from './page';
import { copyTitle } from './workspaces/database';
import { openWork } from './workspaces/session';

export async function openLink(fragment: string): Promise<void> {
  try {
    const { title, scenario, ...file } = await queries('share').unpackLink(fragment);
    await editsDone();
    openWork({ file, scenario, title: copyTitle({ file, scenario, title: title?.slice(0, 100) }, 'shared') });
    showToast({ text: 'The link is open as a new workspace.' });
  } catch (error) {
    showError(`The link could not be opened. ${messageOf(error)}`);
  }
}
