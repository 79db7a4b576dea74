import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { startStudio } from '../src/cli/server/server';
import { openSharedFile } from '../src/cli/server/shared-file';
import { consoleConfig, expect, Studio, test } from './studio';

test('the command’s file is saved back, and a change on disk loses neither side', async ({ page }, info) => {
  const file = info.outputPath('app.config');
  await writeFile(file, consoleConfig());
  const site = path.resolve(process.env.E2E_SITE ?? 'dist/site');
  const { address, server } = await startStudio({ site, port: 0, file: await openSharedFile(file) });
  const onDisk = () => readFile(file, 'utf8');
  const studio = new Studio(page);
  try {
    await page.goto(address);
    await studio.pick(/^Level of root/, 'INFO');
    await page.reload();
    await expect(studio.button('Level of root: INFO')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(onDisk).toBe(consoleConfig().replace('DEBUG', 'INFO'));

    await studio.pick(/^Level of root/, 'WARN');
    await writeFile(file, consoleConfig('theirs%n'));
    await studio.button('Save').click();
    await studio.button('Overwrite with mine').click();
    await expect.poll(onDisk).toBe(consoleConfig().replace('DEBUG', 'WARN'));

    await studio.pick(/^Level of root/, 'ERROR');
    await expect(studio.button('Level of root: ERROR')).toBeVisible();
    await writeFile(file, consoleConfig('again%n'));
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await studio.button('Load from disk').click();
    await expect(studio.output('A1')).toContainText('again');

    await studio.button('Share').click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/^[^?]*#gzip:/);
    await page.keyboard.press('Escape');
    await studio.pick(/^File:/, 'Workspaces…');
    await expect(studio.button(/^app.config \(my version\)/)).toBeVisible();
    await studio.button(/^app.config \(from disk\)/).click();
    await expect(studio.output('A1')).toContainText('theirs');
  } finally {
    server.close().closeAllConnections();
  }
});

test('a file that was picked once is saved again without asking', async ({ page }) => {
  await page.addInitScript(() => {
    let disk = new File([], 'picked.config');
    const handle = {
      name: disk.name,
      getFile: async () => disk,
      createWritable: async () => ({ write: (bytes: BlobPart) => (disk = new File([bytes], disk.name)), close() {} }),
    };
    const picks = [handle];
    Object.assign(window, { showSaveFilePicker: async () => picks.pop(), onDisk: () => disk.text() });
  });
  await page.goto('./');
  const studio = new Studio(page);
  await expect(studio.button('Fire')).toBeVisible();
  await studio.pick('More ways to save', 'Save to file…');
  await expect(studio.button('File: picked.config')).toBeVisible();
  await studio.setting('File').fill('typed.log');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => page.evaluate('onDisk()')).toContain('<file value="typed.log" />');
});

test('the section is converted, and downloaded or copied in another form', async ({ studio, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await studio.pick(/^File:/, 'Convert to <param> syntax');
  await studio.pick('More ways to save', 'Download or copy…');
  await page.getByText('New Web.config', { exact: true }).click();
  const downloading = page.waitForEvent('download');
  await studio.button('Download Web.config').click();
  const text = await readFile(await (await downloading).path(), 'utf8');
  expect(text).toMatch(/<section name="log4net"[^]*<param name="File"/);
  await studio.button('Copy').click();
  await expect.poll(() => studio.clipboardText()).toBe(text);
});

test('Ctrl+S and Export ask before they write XML that is not well formed', async ({ page }, info) => {
  const file = info.outputPath('app.config');
  await writeFile(file, consoleConfig());
  const site = path.resolve(process.env.E2E_SITE ?? 'dist/site');
  const { address, server } = await startStudio({ site, port: 0, file: await openSharedFile(file) });
  const studio = new Studio(page);
  const question = page.getByRole('dialog', { name: 'The XML is not well formed' });
  let downloads = 0;
  page.on('download', () => downloads++);
  try {
    await page.goto(address);
    await expect(studio.xmlLine('<root>')).toBeVisible();
    await studio.goToLine(3);
    await page.keyboard.type('&');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(question).toContainText('app.config has a mistake on line 3');
    await studio.button('Cancel').click();
    await studio.button('Export').click();
    await expect(question).toBeVisible();
    expect([await readFile(file, 'utf8'), downloads]).toEqual([consoleConfig(), 0]);

    await studio.button('Export anyway').click();
    await expect.poll(() => downloads).toBe(1);
    await studio.button('Save').click();
    await studio.button('Save anyway').click();
    await expect.poll(() => readFile(file, 'utf8')).toContain('&\n');
  } finally {
    server.close().closeAllConnections();
  }
});
