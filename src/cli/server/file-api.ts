import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { readAll, TooLargeError } from '../input';
import { causeOf, codeOf } from '../outcome';
import { READ_ONLY } from '../read-only';
import { refusal, wrongMethod, type Reply } from './reply';
import type { SharedFile } from './shared-file';
import type { SharedFolder } from './shared-folder';

const STATUS_BY_CODE = new Map<unknown, number>([
  ['ENOENT', 404],
  ['EACCES', 403],
  ['EPERM', 403],
  ['EROFS', 403],
  ['ELOOP', 403],
  [READ_ONLY, 403],
]);

function hasToken(url: URL, token: string): boolean {
  const [given, wanted] = [Buffer.from(url.searchParams.get('token') ?? ''), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Host stops a foreign name that resolves to this machine, and Origin a foreign page. */
function isFromOwnPage({ method, headers: { host, origin }, socket }: IncomingMessage): boolean {
  const own = ['127.0.0.1', 'localhost']
    .map((name) => new URL(`http://${name}:${socket.localPort}`))
    .find((address) => address.host === host);
  // Browsers send no Origin with a page's own GET.
  return own !== undefined && (origin === own.origin || (origin === undefined && method !== 'PUT'));
}

async function load(file: SharedFile): Promise<Reply> {
  const { bytes, version } = await file.read();
  const headers = {
    'Content-Type': 'application/octet-stream',
    'X-File-Name': encodeURIComponent(file.name),
    'X-File-Id': file.id,
    ETag: `"${version}"`,
  };
  return { status: 200, headers, body: bytes };
}

async function save(file: SharedFile, request: IncomingMessage): Promise<Reply> {
  const expected = request.headers['if-match']?.replaceAll('"', '');
  if (expected === undefined) return refusal(428, 'Saving needs If-Match, with the ETag that came with the file.');
  const version = await file.save(await readAll(request.iterator({ destroyOnReturn: false })), expected);
  if (version === undefined) return refusal(412, `${file.name} has changed on disk, so it was not overwritten.`);
  return { status: 204, headers: { ETag: `"${version}"` } };
}

async function fileReply(file: SharedFile, request: IncomingMessage): Promise<Reply> {
  const isSave = request.method === 'PUT';
  if (!isSave && request.method !== 'GET' && request.method !== 'HEAD') return wrongMethod('GET, HEAD, PUT');
  try {
    return await (isSave ? save(file, request) : load(file));
  } catch (error) {
    // Lets a client that is still sending get as far as reading the answer.
    request.resume();
    const status = error instanceof TooLargeError ? 413 : (STATUS_BY_CODE.get(codeOf(error)) ?? 500);
    return refusal(status, `Cannot ${isSave ? 'save' : 'read'} ${file.name}: ${causeOf(error)}.`);
  }
}

async function folderReply(folder: SharedFolder, request: IncomingMessage, url: URL): Promise<Reply> {
  if (url.pathname === '/api/file') {
    const file = folder.files.get(url.searchParams.get('path') ?? '');
    return file ? fileReply(file, request) : refusal(404, 'The page can reach only the configs and transforms.');
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return wrongMethod('GET, HEAD');
  return { status: 200, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(await folder.read()) };
}

/** Answers `/api/file`, and for a folder also `/api/folder`. */
export async function apiReply(
  shared: SharedFile | SharedFolder,
  token: string,
  request: IncomingMessage,
  url: URL,
): Promise<Reply> {
  if (!hasToken(url, token) || !isFromOwnPage(request)) {
    return refusal(403, 'Only the address that log4net-studio printed gives access to the file.');
  }
  return 'files' in shared ? folderReply(shared, request, url) : fileReply(shared, request);
}
