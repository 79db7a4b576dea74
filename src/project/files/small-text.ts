import { decodeFile } from '../../xml/file-encoding';
import type { Folder } from '../model';

const MOST_BYTES = 2_000_000;

/** The text of one of a folder's files. A file that is huge or cannot be read has none. */
export async function readSmallText(
  folder: Folder,
  { path, size }: Folder['files'][number],
): Promise<string | undefined> {
  const bytes = size > MOST_BYTES ? undefined : await folder.read(path).catch(() => undefined);
  return bytes && decodeFile(bytes).text;
}
