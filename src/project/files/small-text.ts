import { decodeFile } from '../../xml/file-encoding';
import type { Folder } from '../model';
import { MAX_FILE_BYTES } from './folder-files';

/** The text of one of a folder's files. A file that is huge or cannot be read has none. */
export async function readSmallText(
  folder: Folder,
  { path, size }: Folder['files'][number],
): Promise<string | undefined> {
  const bytes = size > MAX_FILE_BYTES ? undefined : await folder.read(path).catch(() => undefined);
  return bytes && decodeFile(bytes).text;
}
