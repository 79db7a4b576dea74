import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { download } from '../../ui/download';

export async function currentBytes(): Promise<Uint8Array> {
  const { text, encoding, opened } = useDocument.getState();
  // Bytes that were not valid in their encoding cannot be made again from the text.
  const original = text === opened.text ? opened.bytes : undefined;
  return original ?? queries('opening').encode(text, encoding);
}

export async function downloadFile(): Promise<void> {
  download(useDocument.getState().name, await currentBytes());
}
