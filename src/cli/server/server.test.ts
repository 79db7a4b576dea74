import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { needs } from '../testing/needs';
import { scratchFolder } from '../testing/scratch';
import { startStudio } from './server';
import { openSharedFile } from './shared-file';

const scratch = scratchFolder();
const site = path.join(scratch, 'site');
fs.mkdirSync(path.join(site, 'assets'), { recursive: true });
fs.writeFileSync(path.join(site, 'index.html'), '<p>page');
fs.writeFileSync(path.join(site, 'embed.html'), '<p>embed');
fs.writeFileSync(path.join(site, 'assets', 'a b.js'), 'code');
fs.writeFileSync(path.join(scratch, 'site-neighbour.txt'), 'private');

const ORIGINAL = Buffer.from('\ufeff<log4net />\r\n', 'utf16le');

function newConfig(name = 'app.config') {
  const config = path.join(fs.mkdtempSync(path.join(scratch, 'config-')), name);
  fs.writeFileSync(config, ORIGINAL);
  return config;
}

async function start(config) {
  const { address, server } = await startStudio({ site, port: 0, file: config && (await openSharedFile(config)) });
  onTestFinished(() => void server.close());
  const { origin, port, search } = new URL(address);
  // Unlike fetch, this sends the path and the Host header as they are given.
  const send = (target, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const request = http.request({ host: '127.0.0.1', port, path: target, ...options }, async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        resolve({ status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() });
      });
      request.on('error', reject).end(body);
    });
  const get = (headers) => send(`/api/file${search}`, { headers });
  const put = (body, headers) => send(`/api/file${search}`, { method: 'PUT', body, headers });
  const save = (body, etag) => put(body, { origin, 'if-match': etag });
  return { address, server, origin, port, send, get, put, save };
}

describe('the page', () => {
  it('is served on the loopback address with its media types', async () => {
    const { address, server, send } = await start();
    expect(server.address().address).toBe('127.0.0.1');
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await send('/?a=b')).toMatchObject({ text: '<p>page', headers: { 'cache-control': 'no-cache' } });
    expect((await send('/assets/a%20b.js')).headers['content-type']).toContain('text/javascript');
    expect((await send('/', { method: 'POST' })).status).toBe(405);
  });

  it.each(['/../site-neighbour.txt', '/..%2Fsite-neighbour.txt', '/%00', '/%E0%A4', '/assets', '/api/file?token='])(
    'has nothing at %s',
    async (target) => expect((await (await start()).send(target)).status).toBe(404),
  );

  it('cannot be framed, sniffed or named as a referrer, and neither can the file or a refusal', async () => {
    const { send, get } = await start(newConfig());
    for (const { headers } of [await send('/'), await send('/embed.html'), await get(), await send('/api/file')]) {
      expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' });
      expect(headers['x-frame-options']).toBe('DENY');
      expect(headers['content-security-policy']).toMatch(/^default-src 'none'.*frame-ancestors 'none'$/);
    }
    expect((await get()).headers['cache-control']).toBe('no-store');
  });

  it('is refused under a foreign name', async () => {
    const { send, port } = await start();
    expect((await send('/', { headers: { host: `localhost.studio.invalid:${port}` } })).status).toBe(403);
    expect((await send('/', { headers: { host: 'localhost:1' } })).status).toBe(200);
  });

  it('survives an address that cannot be parsed', async () => {
    expect((await (await start()).send('//')).status).toBe(400);
  });

  it('must be built', async () => {
    await expect(startStudio({ site: scratch, port: 0 })).rejects.toThrow('npm run build');
  });
});

describe('the shared file', () => {
  it('comes with its bytes, its name and a version that follows the content', async () => {
    const config = newConfig('Wéb 日本.config');
    const { get } = await start(config);
    const { bytes, headers } = await get();
    expect(bytes).toEqual(ORIGINAL);
    expect(decodeURIComponent(headers['x-file-name'])).toBe('Wéb 日本.config');
    fs.appendFileSync(config, ' ');
    expect((await get()).headers.etag).not.toBe(headers.etag);
  });

  it('has the same id in each run, which another file of that name does not have', async () => {
    const config = newConfig();
    const idOf = async (file: string) => (await (await start(file)).get()).headers['x-file-id'];
    const id = await idOf(config);
    fs.appendFileSync(config, ' ');
    expect(await idOf(config)).toBe(id);
    expect(await idOf(newConfig())).not.toBe(id);
  });

  it('is saved through its link, with its mode, and leaves nothing behind', async (test) => {
    needs(test, 'symbolic links');
    const config = newConfig();
    const link = path.join(path.dirname(config), 'link.config');
    fs.chmodSync(config, 0o640);
    fs.symlinkSync('app.config', link);
    const { mode } = fs.statSync(config);
    const { get, save } = await start(link);
    const first = await save('one', (await get()).headers.etag);
    expect((await save('two', first.headers.etag)).status).toBe(204);
    expect(fs.readFileSync(config, 'utf8')).toBe('two');
    expect(fs.statSync(config).mode).toBe(mode);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(path.dirname(config)).sort()).toEqual(['app.config', 'link.config']);
  });

  it('is not overwritten once it has changed or gone', async () => {
    const config = newConfig();
    const { get, save } = await start(config);
    const { etag } = (await get()).headers;
    fs.writeFileSync(config, 'theirs');
    expect(await save('ours', etag)).toMatchObject({ status: 412, text: expect.stringContaining('changed on disk') });
    expect(fs.readFileSync(config, 'utf8')).toBe('theirs');
    fs.rmSync(config);
    expect([(await get()).status, (await save('ours', etag)).status]).toEqual([404, 412]);
    expect(fs.readdirSync(path.dirname(config))).toEqual([]);
  });

  it('takes only one of two saves from the same version', async () => {
    const { get, save } = await start(newConfig());
    const { etag } = (await get()).headers;
    const replies = await Promise.all([save('a', etag), save('b', etag)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 412]);
  });

  it('needs the token, our Host, our Origin, a version and a size within the limit', async () => {
    const config = newConfig();
    const { origin, port, send, get, put, save } = await start(config);
    const { etag } = (await get({ host: `localhost:${port}` })).headers;
    const refused = [
      await send('/api/file'),
      await send(`/api/file?token=${'0'.repeat(48)}`),
      await get({ host: `studio.invalid:${port}` }),
      await get({ origin: 'http://studio.invalid' }),
      await put('x', { 'if-match': etag }),
      await put('x', { 'if-match': etag, origin: 'null' }),
    ];
    expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
    expect((await put('x', { origin })).status).toBe(428);
    expect((await save(Buffer.alloc(65 * 2 ** 20), etag)).status).toBe(413);
    expect(fs.readFileSync(config)).toEqual(ORIGINAL);
  });

  it('must be a file', async () => {
    await expect(openSharedFile(scratch)).rejects.toThrow('it is a folder');
    await expect(openSharedFile('-')).rejects.toThrow('cannot open standard input');
  });
});
