import { setDiskFile } from '../../store/document';
import { isReadable, listEntries, openEntry } from '../../store/workspaces/saved-workspaces';
import { messageOf } from '../../ui/message-of';
import { readDisk } from './disk-file';
import { openFile } from './open';

/** Opens the command's file, in the workspace that it already has where there is one. */
export async function openServedFile(token: string): Promise<void> {
  const { file } = await readDisk({ token }).catch((cause: unknown) => {
    throw new Error(`The command’s file could not be opened. ${messageOf(cause)}`, { cause });
  });
  const served = (await listEntries()).filter(isReadable).filter(({ record }) => record.disk?.token !== undefined);
  const ofThisRun = served.find(({ record }) => record.disk?.token === token);
  if (ofThisRun) return openEntry(ofThisRun);

  // The page never learns the file's path, so only equal content shows that an earlier run served the same file.
  const disk = { token, text: file.text };
  const earlier = served.find(({ record }) => record.file.name === file.name && record.text === file.text);
  if (!earlier) return openFile(file, disk);
  openEntry({ ...earlier, record: { ...earlier.record, file } });
  setDiskFile(disk);
}
