import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError } from '../outcome';
import { apiReply } from './file-api';
import { POLICY } from './policy';
import { refusal, type Reply } from './reply';
import type { SharedFile } from './shared-file';
import type { SharedFolder } from './shared-folder';
import { siteReply } from './site';

const LOOPBACK = '127.0.0.1';

const COMMON_HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy': `${POLICY}; frame-ancestors 'none'`,
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The page's address holds the token.
  'Referrer-Policy': 'no-referrer',
};

/** With any port, since the page may come through a tunnel. The file also needs the port to match. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

export interface StudioOptions {
  /** The full path of the built page's folder. */
  site: string;
  /** Zero for any free one. */
  port: number;
  file?: SharedFile;
  folder?: SharedFolder;
}

export async function startStudio(options: StudioOptions): Promise<{ address: string; server: Server }> {
  const { site, port, file, folder } = options;
  const shared = folder ?? file;
  if (!existsSync(path.join(site, 'index.html'))) {
    throw new InputError(`The page is not built: ${site} has no index.html. Run "npm run build".`);
  }
  const token = randomBytes(24).toString('hex');

  async function replyTo(request: IncomingMessage): Promise<Reply> {
    const url = URL.parse(request.url ?? '', `http://${LOOPBACK}`);
    if (!url) return refusal(400, 'This is not an address.');
    if (!OWN_HOST.test(request.headers.host ?? '')) return refusal(403, `Open the studio at ${LOOPBACK} or localhost.`);
    const isApi = url.pathname === '/api/file' || (folder && url.pathname === '/api/folder');
    if (shared && isApi) return apiReply(shared, token, request, url);
    return siteReply(site, request.method, url.pathname);
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await replyTo(request);
    response.writeHead(status, { ...COMMON_HEADERS, ...headers }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const origin = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  return { address: shared ? `${origin}/?${folder ? 'folder&' : ''}token=${token}` : `${origin}/`, server };
}
