import type { FolderReading } from '../../../../project/folder-reading';
import { messageOf } from '../../../ui/message-of';
import { request } from '../disk-file';
import { offerConfigs, rememberFolder } from './offer-configs';

/** After a reload the open workspace stays, and the folder is only fetched for a later choice. */
export async function openServedFolder(token: string, isReload: boolean): Promise<void> {
  try {
    const reading = (await (await request('folder', { token })).json()) as FolderReading;
    await (isReload ? rememberFolder : offerConfigs)(reading, { token });
  } catch (cause) {
    if (!isReload) throw new Error(`The command’s folder could not be opened. ${messageOf(cause)}`, { cause });
  }
}
