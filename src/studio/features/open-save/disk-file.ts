import { decodeBlob } from '../../store/decode-file';
import type { DiskFile, OpenFile } from '../../store/document';

type Place = Omit<DiskFile, 'text'>;

export interface OnDisk {
  file: OpenFile;
  id?: DiskFile['id'];
  /** Resolves to false, with nothing written, when the file has changed since it was read. */
  overwrite: (bytes: Uint8Array) => Promise<boolean>;
}

const RESTART = 'Start the command again, and use the address that it prints.';

/** Asks the command for its file or its folder. Throws an error with the command's own reason for a refusal. */
export async function request(
  what: 'file' | 'folder',
  { token = '', path }: Place,
  init?: RequestInit,
): Promise<Response> {
  const query = new URLSearchParams({ token, ...(path !== undefined && { path }) });
  const response = await fetch(`api/${what}?${query}`, { ...init, cache: 'no-store' }).catch(() => {
    throw new Error(`The command no longer runs. ${RESTART}`);
  });
  if (response.ok || response.status === 412) return response;
  const isOurs = response.headers.get('Content-Type')?.startsWith('text/plain');
  throw new Error((isOurs && (await response.text()).trim()) || RESTART);
}

async function readServed(place: Place): Promise<OnDisk> {
  const response = await request('file', place);
  const name = response.headers.get('X-File-Name');
  if (name === null) throw new Error(RESTART);
  const headers = { 'If-Match': response.headers.get('ETag') ?? '' };
  return {
    file: await decodeBlob(decodeURIComponent(name), await response.blob()),
    id: response.headers.get('X-File-Id') ?? undefined,
    overwrite: async (bytes) => (await request('file', place, { method: 'PUT', headers, body: bytes.slice() })).ok,
  };
}

export async function writeHandle(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<void> {
  const stream = await handle.createWritable();
  await stream.write(bytes.slice());
  await stream.close();
}

async function readHandle(handle: FileSystemFileHandle): Promise<OnDisk> {
  const content = await handle.getFile();
  return {
    file: await decodeBlob(handle.name, content),
    async overwrite(bytes) {
      if ((await handle.getFile()).lastModified !== content.lastModified) return false;
      await writeHandle(handle, bytes);
      return true;
    },
  };
}

export async function readDisk({ token, path, handle }: Place): Promise<OnDisk> {
  if (token !== undefined) return readServed({ token, path });
  if (handle) return readHandle(handle);
  throw new Error('The browser no longer knows where the file is.');
}
