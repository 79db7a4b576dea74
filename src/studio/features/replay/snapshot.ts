import { byteSize } from '../../../text/phrase';
import { messageOf } from '../../ui/message-of';

/** A larger log is read where it is, since a copy would take too much memory. */
const LARGEST_COPY = 256 * 2 ** 20;
const ATTEMPTS = 5;

/** The copies that have been made, each with what it lacks. */
const copies = new WeakMap<File, string | undefined>();

async function copyOf(file: File): Promise<File> {
  const parts: BlobPart[] = [];
  const reader = file.stream().getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) parts.push(next.value);
  } catch (error) {
    if (parts.length === 0) throw error;
  }
  const copy = new File(parts, file.name);
  const shortfall = `${file.name} changed while it was read, so this is only its first ${byteSize(copy.size)} of ${byteSize(file.size)}. To read all of it, copy the file and choose the copy.`;
  copies.set(copy, copy.size < file.size ? shortfall : undefined);
  return copy;
}

/**
 * Copies a log at once and in one pass, because a browser refuses to open a file that has changed since it was chosen.
 * The copy can be read again with another pattern. With a `handle`, a file that has changed is asked for anew.
 */
export async function snapshotOf(file: File, handle?: Pick<FileSystemFileHandle, 'getFile'>): Promise<File> {
  if (copies.has(file) || file.size > LARGEST_COPY) return file;
  for (let attempt = 1; ; attempt++) {
    try {
      return await copyOf(handle ? await handle.getFile() : file);
    } catch (error) {
      if (!handle || attempt === ATTEMPTS) throw error;
    }
  }
}

/** Says what a snapshot lacks, if it lacks anything. */
export const shortfallOf = (snapshot: File): string | undefined => copies.get(snapshot);

/** Says why reading failed. A stream's error does not name the cause, so the file is asked once more. */
export async function failureOf(file: File, error: unknown): Promise<string> {
  const cause = await file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => error,
      (refusal: unknown) => refusal,
    );
  const name = cause instanceof Error ? cause.name : '';
  if (name === 'NotFoundError')
    return `${file.name} is no longer there. It may have been rolled to another name. Choose it again.`;
  if (name === 'NotReadableError')
    return `${file.name} is still being written, or another program has locked it, so the browser cannot read it. Copy the file and choose the copy.`;
  return `${file.name} could not be read. ${messageOf(error)}`;
}
