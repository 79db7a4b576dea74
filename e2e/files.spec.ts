import { consoleConfig, expect, Studio, test } from './studio';

const ends = ['\r\n', '\n', '\r\n', '\r', '\n', '\r\n'];
const MIXED = consoleConfig('é %m%n').replace(/\n/g, () => ends.shift()!);

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE with BOM': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with BOM': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'windows-1252': (text) => Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${text}`, 'latin1'),
};

test('a file keeps its encoding and its mixed line ends, edited or not', async ({ studio, page }) => {
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    await studio.open(encode(MIXED), `${name}.config`);
    await expect(studio.region('XML')).toContainText(`${name} · CR + CRLF + LF`);
    expect(await studio.exportBytes()).toEqual(encode(MIXED));

    await studio.goToEnd();
    await page.keyboard.insertText('<!--ü-->');
    await studio.pick(/^Level of root/, 'INFO');
    expect(await studio.exportBytes()).toEqual(encode(`${MIXED.replace('DEBUG', 'INFO')}<!--ü-->`));
  }
});

test('a dropped file opens', async ({ studio, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'App.config'));
    return transfer;
  }, `<configuration>${consoleConfig()}</configuration>`);
  await studio.xmlLine('AppFile').dispatchEvent('drop', { dataTransfer });
  await expect(studio.button('File: App.config')).toBeVisible();
  await expect(studio.output('A1')).toContainText('FATAL');
});

test('pasted XML opens, and the edited file stays as a workspace', async ({ studio, page }) => {
  await studio.pick(/^Level of root/, 'FATAL');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), consoleConfig());
  await page.getByRole('heading', { level: 1 }).click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(studio.output('A1')).toContainText('FATAL');
  await studio.button('Go back').click();
  await expect(studio.button('Level of root: FATAL')).toBeVisible();
});

test('the file that the command was given opens', async ({ page }) => {
  await page.route('**/api/file?token=T', (route) =>
    route.fulfill({ body: consoleConfig(), headers: { 'X-File-Name': encodeURIComponent('größe 1.config') } }),
  );
  await page.goto('./?token=T');
  const studio = new Studio(page);
  await expect(studio.button('File: größe 1.config')).toBeVisible();
  await expect(studio.output('A1')).toContainText('FATAL');
});

test('an address that is out of date says so, and shows the example', async ({ page }) => {
  await page.route('**/api/file?*', (route) => route.fulfill({ status: 403 }));
  await page.goto('./?token=old');
  await expect(page.getByRole('alert').filter({ hasText: 'could not be opened' })).toBeVisible();
  await expect(new Studio(page).output('AppFile')).toBeVisible();
});
