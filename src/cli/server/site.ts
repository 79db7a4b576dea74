import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { refusal, wrongMethod, type Reply } from './reply';

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.md', 'text/plain; charset=utf-8'],
  ['.json', 'application/json'],
  ['.xsd', 'application/xml'],
  ['.wasm', 'application/wasm'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ico', 'image/x-icon'],
  ['.ttf', 'font/ttf'],
  ['.woff2', 'font/woff2'],
]);

/** A file of the built page. Nothing outside the `site` folder is served. */
export async function siteReply(site: string, method: string | undefined, urlPath: string): Promise<Reply> {
  if (method !== 'GET' && method !== 'HEAD') return wrongMethod('GET, HEAD');
  const missing = refusal(404, 'There is no such page.');
  try {
    const file = path.join(site, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!file.startsWith(site + path.sep)) return missing;
    const headers = {
      'Content-Type': MEDIA_TYPES.get(path.extname(file)) ?? 'application/octet-stream',
      // The build names each asset after its content.
      'Cache-Control': urlPath.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    };
    return { status: 200, headers, body: await readFile(file) };
  } catch {
    return missing;
  }
}
