import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readProjects } from '../project/read-projects';
import { needs } from '../testing/needs';
import { scratchFolder } from '../testing/scratch';
import { startStudio } from './server';
import { shareFolder } from './shared-folder';

const scratch = scratchFolder();
const CONFIG = '<log4net><root /></log4net>';
const TRANSFORM =
  '<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform"><root xdt:Transform="Remove" /></log4net>';
const FILES = {
  'site/index.html': '<p>page',
  'outside/log4net.config': '<log4net><!-- private --></log4net>',
  'shop/app/log4net.config': CONFIG,
  'shop/app/log4net.Release.config': TRANSFORM,
  'shop/app/Program.cs': '// private',
  'shop/app/appsettings.json': '{ "key": "private" }',
  'shop/app/secrets.config': '<connectionStrings><!-- private --></connectionStrings>',
};

async function serve(prepare?: (at: (file: string) => string) => void) {
  const base = fs.mkdtempSync(path.join(scratch, 'folder-'));
  const at = (file: string) => path.join(base, file);
  for (const [file, text] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  }
  prepare?.(at);
  const folder = await shareFolder(await readProjects(at('shop')));
  const { address, server } = await startStudio({ site: at('site'), port: 0, folder });
  onTestFinished(() => void server.close());
  const { origin, search } = new URL(address);
  const get = (file: string, init?: RequestInit) =>
    fetch(`${origin}/api/file${search}&path=${encodeURIComponent(file)}`, init);
  const put = (file: string, body: string, etag: string | null) =>
    get(file, { method: 'PUT', body, headers: { origin, 'if-match': etag ?? '' } });
  const facts = async () => (await fetch(`${origin}/api/folder${search}`)).text();
  return { at, origin, search, get, put, facts };
}

test('the page gets the facts, and reads and saves the config and its transform', async () => {
  const { at, get, put, facts } = await serve();
  const texts = { 'app/log4net.config': CONFIG, 'app/log4net.Release.config': TRANSFORM };
  expect(JSON.parse(await facts())).toMatchObject({ name: 'shop', facts: { configs: ['app/log4net.config'] }, texts });
  expect(await facts()).not.toContain('private');
  for (const [file, text] of Object.entries(texts)) {
    const read = await get(file);
    expect(await read.text()).toBe(text);
    expect((await put(file, `${text}<!-- saved -->`, read.headers.get('etag'))).status).toBe(204);
    expect(fs.readFileSync(at(`shop/${file}`), 'utf8')).toBe(`${text}<!-- saved -->`);
  }
  expect((await facts()).match(/saved/g)).toHaveLength(2);
});

test('no other path is read or written, and nothing is without the token', async () => {
  const { at, origin, search, get, put } = await serve();
  const inside = [
    'app/Program.cs',
    'app/appsettings.json',
    'app/secrets.config',
    'app/new.config',
    'app',
    '',
    '__proto__',
  ];
  const outside = ['../outside/log4net.config', '..\\outside\\log4net.config', at('outside/log4net.config')];
  for (const file of [...inside, ...outside, 'app/../app/log4net.config', 'app/log4net.config\0'])
    expect([(await get(file)).status, (await put(file, 'x', '"any"')).status], file).toEqual([404, 404]);
  for (const [file, text] of Object.entries(FILES)) expect(fs.readFileSync(at(file), 'utf8')).toBe(text);
  for (const api of ['folder', 'folder?token=0', 'file?path=app/log4net.config'])
    expect((await fetch(`${origin}/api/${api}`)).status, api).toBe(403);
  expect((await fetch(`${origin}/api/folder${search}`, { headers: { origin: 'null' } })).status).toBe(403);
});

test('a link leads nowhere outside, whether it is there at the start or comes later', async (context) => {
  needs(context, 'symbolic links');
  const { at, get, put, facts } = await serve((at) =>
    fs.symlinkSync(at('outside/log4net.config'), at('shop/log4net.config')),
  );
  expect((await get('log4net.config')).status).toBe(404);
  const etag = (await get('app/log4net.config')).headers.get('etag');
  fs.rmSync(at('shop/app'), { recursive: true });
  fs.symlinkSync(at('outside'), at('shop/app'), 'dir');
  expect([(await get('app/log4net.config')).status, (await put('app/log4net.config', 'x', etag)).status]).toEqual([
    403, 403,
  ]);
  expect(await facts()).not.toContain('private');
});
