import { queries } from '../../worker/web-client';
import type { OpenFile } from './document';

const MAX_MEGABYTES = 10;

export async function decodeBlob(name: string, content: Blob): Promise<OpenFile> {
  if (content.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  const bytes = new Uint8Array(await content.arrayBuffer());
  return { name, bytes, ...(await queries('opening').decode(bytes)) };
}
