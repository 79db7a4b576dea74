import { setDiskFile } from '../../store/document';
import { isReadable, listEntries, openEntry } from '../../store/workspaces/saved-workspaces';
import { messageOf } from '../../ui/message-of';
import { readDisk } from './disk-file';
import { openFile } from './open';

/** Opens the command's file, in the workspace that it already has where there is one. */
export async function openServedFile(token: string): Promise<void> {
  const { file, id } = await readDisk({ token }).catch((cause: unknown) => {
    throw new Error(`The command’s file could not be opened. ${messageOf(cause)}`, { cause });
  });
  const served = (await listEntries()).filter(isReadable).filter(({ record }) => record.disk?.token !== undefined);
  const ofThisRun = served.find(({ record }) => record.disk?.token === token);
  if (ofThisRun) return openEntry(ofThisRun);

  // Its text is still the one last seen on disk, so the next check reloads the file, or asks if both sides have changed.
  const ofThisFile = served.find(({ record }) => id !== undefined && record.disk?.id === id);
  if (ofThisFile?.record.disk) {
    openEntry(ofThisFile);
    return setDiskFile({ ...ofThisFile.record.disk, token, path: undefined });
  }

  // A workspace that was stored without an id is known by its content alone.
  const disk = { token, id, text: file.text };
  const earlier = served.find(
    ({ record }) => record.disk?.id === undefined && record.file.name === file.name && record.text === file.text,
  );
  if (!earlier) return openFile(file, disk);
  openEntry({ ...earlier, record: { ...earlier.record, file } });
  setDiskFile(disk);
}
