import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { siteReply } from '../src/cli/server/site';
import { consoleConfig, expect, Studio, test } from './studio';

test.use({ defersEditor: true });

const built = path.resolve(process.env.E2E_SITE ?? 'dist/site');
const LONG_NAME = 'Shop.WWW_MMM.AVeryLongNameThatHasToWrapSomewhereInItsBox';
const CONFIG = consoleConfig(
  '%p %c %m%n',
  `<logger name="${LONG_NAME}"><appender-ref ref="A1" /></logger>
<appender name="Mail" type="log4net.Appender.SmtpAppender"><password value="hunter2" /></appender>`,
);

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Lists the texts of the open SVG that reach out of their boxes in a font. */
function overflowsIn(font: string): (string | null)[] {
  document.documentElement.setAttribute('font-family', font);
  return [...document.querySelectorAll<SVGTextElement>('g > text')]
    .filter((text) => {
      const [own, box] = [text.getBBox(), text.parentElement!.querySelector('rect')!.getBBox()];
      return own.x < box.x || own.x + own.width > box.x + box.width;
    })
    .map((text) => text.textContent);
}

test('the picture is exported as SVG, PNG and Mermaid', async ({ studio, page, context }) => {
  await studio.open(CONFIG);
  await studio.fire('Shop', 'WARN', 'low stock');
  await expect(studio.output('A1')).toContainText('low stock');
  await studio.pick('More ways to save', 'Picture of Flow…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('img', { name: /^WARN from Shop: Written by 1 appender/ })).toBeVisible();
  const downloaded = async (format: string) => {
    await dialog.getByText(format, { exact: true }).click();
    const starting = page.waitForEvent('download');
    await studio.button(`Download ${format}`).click();
    return readFile(await (await starting).path());
  };

  await dialog.getByText('Dark', { exact: true }).click();
  const svg = (await downloaded('SVG')).toString();
  expect(svg).toContain('fill="#161922"');
  const png = await downloaded('PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(svg).toContain(`viewBox="0 0 ${png.readUInt32BE(16) / 2} ${png.readUInt32BE(20) / 2}"`);
  expect((await downloaded('Mermaid')).toString()).toMatch(/^```mermaid\nflowchart LR\n[^]*==>/);
  await dialog.getByLabel('Route').selectOption('');
  expect((await downloaded('Mermaid')).toString()).not.toContain('==>');

  const viewer = await context.newPage();
  await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(viewer.locator('g > text').first()).toBeVisible();
  for (const font of ['sans-serif', 'Arial', 'Verdana, DejaVu Sans'])
    expect(await viewer.evaluate(overflowsIn, font)).toEqual([]);
});

test('an embed runs inside a page from another port, and stores nothing', async ({ page, browser, baseURL }) => {
  const requested: string[] = [];
  const host = await serve(async (request, response) => {
    requested.push(request.url!);
    const { status, headers, body } = await siteReply(built, 'GET', request.url!.replace(/^\/studio/, ''));
    response.writeHead(status, headers).end(body);
  });
  const studio = new Studio(page);
  await page.goto(`${host}/studio/`);
  await studio.open(CONFIG);
  await studio.fire('Shop', 'WARN', '<b>low</b> stock');
  await studio.button('Share').click();
  await page.getByText('Embed in a page').click();
  await expect(page.getByRole('dialog')).toContainText('refuses to be framed');
  await expect(page.getByRole('region', { name: 'Removed' })).toContainText('password');
  let html = await page.getByRole('textbox', { name: 'HTML' }).inputValue();
  await page.close();

  const blog = await serve((_request, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html><title>Blog</title>${html}`);
  });
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  const reader = await context.newPage();
  const embed = reader.frameLocator('iframe');
  requested.length = 0;
  await reader.goto(blog);
  await expect(embed.getByRole('img', { name: /^WARN from Shop/ })).toBeVisible();
  await expect(embed.getByRole('region', { name: 'Output' })).toContainText('WARN Shop <b>low</b> stock');

  await test.step('the keyboard fires and picks events', async () => {
    await embed.getByRole('combobox', { name: 'Logger' }).fill(LONG_NAME);
    await embed.getByRole('textbox', { name: 'Message' }).fill('again');
    await reader.keyboard.press('Enter');
    await expect(embed.getByRole('status')).toContainText('Written twice by A1');
    await expect(embed.locator('[aria-current]')).toHaveText([/^INFO .* again/, /^INFO .* again/]);
    await embed.getByRole('radio', { checked: true }).press('ArrowUp');
    await expect(embed.getByRole('status')).toContainText('WARN from Shop:');
    expect((await new AxeBuilder({ page: reader }).include(['iframe', 'main']).analyze()).violations).toEqual([]);
  });

  await test.step('it leads to the studio, but loads and stores nothing of it', async () => {
    await expect(embed.getByRole('link')).toHaveAttribute('href', `./${/#gzip:[^"]+/.exec(html)![0]}`);
    const stored = await embed
      .locator('main')
      .evaluate(async () => [
        ...Object.keys({ ...localStorage, ...sessionStorage }),
        ...document.cookie,
        ...(await indexedDB.databases()),
        ...(await caches.keys()),
        ...(await navigator.serviceWorker.getRegistrations()),
      ]);
    expect(stored).toEqual([]);
    const files = await Promise.all(requested.map((url) => readFile(path.join(built, url.replace('/studio', '')))));
    expect(files.filter((file) => file.includes('monaco-editor'))).toEqual([]);
  });

  await test.step('a damaged link is named', async () => {
    html = html.replace(/.{20}"><\/iframe>/, '"></iframe>');
    await reader.reload();
    await expect(embed.getByRole('alert')).toContainText('It is cut short or damaged');
  });

  await test.step('the command’s server refuses the frame', async () => {
    html = html.replace(`${host}/studio`, baseURL!);
    const refusal = reader.waitForEvent('requestfailed', (request) => request.url().includes('embed.html'));
    await reader.reload();
    expect((await refusal).failure()?.errorText).toContain('BLOCKED_BY_RESPONSE');
  });
  await context.close();
});
