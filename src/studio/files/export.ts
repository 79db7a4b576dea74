import { queries } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { editsDone } from '../state/edit';

const TIME_TO_START_A_DOWNLOAD = 60_000;

export function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement('a');
  // With a text type, browsers add an extension of their own to the name.
  link.href = URL.createObjectURL(new Blob([content.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_START_A_DOWNLOAD);
}

export async function currentBytes(): Promise<Uint8Array> {
  const { text, encoding, opened } = useDocument.getState();
  // Bytes that were not valid in their encoding cannot be made again from the text.
  const original = text === opened.text ? opened.bytes : undefined;
  return original ?? queries('opening').encode(text, encoding);
}

export async function exportFile(): Promise<void> {
  await editsDone();
  download(useDocument.getState().name, await currentBytes());
}
