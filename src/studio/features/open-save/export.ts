import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { download } from '../../ui/download';
import { askIfMalformed } from './ask-if-malformed';

export async function currentBytes(): Promise<Uint8Array> {
  const { text, encoding, opened } = useDocument.getState();
  // Bytes that were not valid in their encoding cannot be made again from the text.
  const original = text === opened.text ? opened.bytes : undefined;
  return original ?? queries('opening').encode(text, encoding);
}

export async function downloadFile(): Promise<void> {
  download(useDocument.getState().name, await currentBytes());
}

/** Downloads the file at once, and then says what is still wrong with it. */
export function exportFile(): Promise<void> {
  return askIfMalformed('Export', async () => {
    await downloadFile();
    await (await import('./announce-export')).announceExport();
  });
}
