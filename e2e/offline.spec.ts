import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { writeServiceWorker } from '../scripts/service-worker';
import { siteReply } from '../src/cli/server/site';
import { consoleConfig, expect, Studio, test } from './studio';

test.use({ serviceWorkers: 'allow' });

const FOLDER = '/tools/log studio/';
const built = path.resolve(process.env.E2E_SITE ?? 'dist/site');

/** Of the suffixes that a site might have, these are the ones that IIS 10 serves as it comes. */
const KNOWN_TO_IIS = /(\/|\.(html|js|css|json|txt|svg|png|ico|ttf|woff2))$/;

/** A static host like IIS. It lets the browser keep nothing, so that what works offline is the service worker's doing. */
async function staticHost() {
  const state = { site: built, isUp: true, calls: 0 };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    if (!state.isUp) return void request.socket.destroy();
    if (!pathname.startsWith(encodeURI(FOLDER))) return void response.writeHead(404).end();
    if (pathname.endsWith('/api/file')) return void response.end(String(++state.calls));
    if (!KNOWN_TO_IIS.test(pathname)) return void response.writeHead(404, { 'Content-Type': 'text/html' }).end();
    const { status, headers, body } = await siteReply(state.site, 'GET', pathname.slice(encodeURI(FOLDER).length - 1));
    response.writeHead(status, { ...headers, 'Cache-Control': 'no-store' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return Object.assign(state, { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}` });
}

/** The built site with every script under another name, as after a release. */
async function release(title: string): Promise<string> {
  const site = test.info().outputPath(title);
  const renamed = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, `$1-${title}.js`);
  fs.cpSync(built, site, { recursive: true });
  for (const file of ['index.html', ...fs.readdirSync(path.join(site, 'assets')).map((name) => `assets/${name}`)]) {
    if (!/\.(js|html)$/.test(file)) continue;
    const text = fs.readFileSync(path.join(site, file), 'utf8');
    fs.rmSync(path.join(site, file));
    fs.writeFileSync(path.join(site, renamed(file)), renamed(text).replace('<title>log4net-studio', `<title>${title}`));
  }
  await writeServiceWorker(site);
  return site;
}

const versionsKept = (page: Page) => page.evaluate(async () => (await caches.keys()).length);
const callApi = (page: Page) => page.evaluate(() => fetch('api/file').then((answer) => answer.text(), String));

test('the site works from a folder and offline, and updates without losing work', async ({ page, context }) => {
  test.slow();
  const host = await staticHost();
  const studio = new Studio(page);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()));

  await test.step('it can be installed', async () => {
    await page.goto(host.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    const browser = await context.newCDPSession(page);
    const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
    // A test's window is a private one.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    expect(await browser.send('Page.getAppManifest')).toMatchObject({
      errors: [],
      manifest: { startUrl: encodeURI(host.address), display: 'kStandalone' },
    });
    expect([await callApi(page), await callApi(page)]).toEqual(['1', '2']);
  });

  await test.step('an embed is not answered with the studio', async () => {
    await page.goto(`${host.address}embed.html`);
    await expect(page.getByRole('alert')).toContainText('Its address has no link');
  });

  await test.step('offline, it has the engine, the editor and every other file', async () => {
    host.isUp = false;
    await page.goto(`${host.address}?from=bookmark`);
    await studio.open(consoleConfig('offline %m%n'));
    await studio.fire('Shop', 'INFO', 'first');
    await expect(studio.output('A1')).toContainText('offline first');
    await expect(studio.xmlLine('<root>')).toBeVisible();
    const all = fs.readdirSync(path.join(built, 'assets'));
    const assets = all.filter((name) => !name.endsWith('.wasm'));
    // The C# parser is kept only for those who have opened a folder.
    const isKept = (name: string) => page.evaluate(async (file) => !!(await caches.match(`assets/${file}`)), name);
    expect(await Promise.all(all.filter((name) => name.endsWith('.wasm')).map(isKept))).toEqual([false, false]);
    const sizesOf = (names: string[]) =>
      Promise.all(names.map(async (name) => (await (await fetch(`assets/${name}`)).arrayBuffer()).byteLength));
    const sizes = assets.map((name) => fs.statSync(path.join(built, 'assets', name)).size);
    expect(await page.evaluate(sizesOf, assets)).toEqual(sizes);
    expect(await callApi(page)).toContain('Failed to fetch');
  });

  await test.step('an open page outlives its version, and takes its work to the next', async () => {
    Object.assign(host, { site: await release('second'), isUp: true });
    await expect(async () => {
      await page.evaluate(() => window.dispatchEvent(new Event('online')));
      await expect(studio.button('Save and reload')).toBeVisible({ timeout: 1000 });
    }).toPass({ timeout: 60_000 });
    await page.getByRole('tab', { name: 'Start-up' }).click();
    await expect(studio.region('Start-up').getByRole('list', { name: 'Files read' })).toBeVisible();
    await studio.goToLine(1);
    await page.keyboard.insertText('<!-- kept -->');
    expect(await versionsKept(page)).toBe(2);
    await studio.button('Save and reload').click();
    await expect(page).toHaveTitle(/second/);
    await expect(studio.xmlLine('<!-- kept -->')).toBeVisible();
    await expect.poll(() => versionsKept(page)).toBe(1);
  });

  await test.step('another version at the same address shows at the first start', async () => {
    host.site = await release('third');
    await page.reload();
    await expect(page).toHaveTitle(/third/);
    await expect(studio.xmlLine('<!-- kept -->')).toBeVisible();
  });
  expect(errors).toEqual([]);
});
