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

async function request(token: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`api/file?token=${encodeURIComponent(token)}`, { ...init, cache: 'no-store' }).catch(
    () => {
      throw new Error(`The command no longer runs. ${RESTART}`);
    },
  );
  if (response.ok || response.status === 412) return response;
  const isOurs = response.headers.get('Content-Type')?.startsWith('text/plain');
  throw new Error((isOurs && (await response.text()).trim()) || RESTART);
}

async function readServed(token: string): Promise<OnDisk> {
  const response = await request(token);
  const name = response.headers.get('X-File-Name');
  if (name === null) throw new Error(RESTART);
  const headers = { 'If-Match': response.headers.get('ETag') ?? '' };
  return {
    file: await decodeBlob(decodeURIComponent(name), await response.blob()),
    id: response.headers.get('X-File-Id') ?? undefined,
    overwrite: async (bytes) => (await request(token, { method: 'PUT', headers, body: bytes.slice() })).ok,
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

export async function readDisk({ token, handle }: Place): Promise<OnDisk> {
  if (token !== undefined) return readServed(token);
  if (handle) return readHandle(handle);
  throw new Error('The browser no longer knows where the file is.');
}
