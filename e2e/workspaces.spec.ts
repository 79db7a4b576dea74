import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { startStudio } from '../src/cli/server/server';
import { openSharedFile } from '../src/cli/server/shared-file';
import { consoleConfig, expect, Studio, test } from './studio';

test.use({ defersEditor: true });

const rows = (page: Page) => page.getByRole('list', { name: 'Workspaces' }).getByRole('listitem');

test('the last keys before a reload, the events, the first bytes and the pane sizes come back', async ({
  studio,
  page,
}) => {
  await studio.open(`\ufeff${consoleConfig()}`);
  await studio.fire('A', 'INFO', 'kept');
  await studio.button('Collapse Why').click();
  await studio.goToLine(7);
  await page.keyboard.insertText('<!--last-->');
  await page.reload();
  await expect(studio.output('A1')).toContainText('kept');
  await expect(studio.button('Expand Why')).toBeVisible();
  expect(await studio.exportText()).toBe(`\ufeff${consoleConfig()}<!--last-->`);

  await studio.pick('More ways to save', 'Changes since opening…');
  await expect(page.getByRole('dialog')).toContainText('1 added, 1 removed');
  await studio.button('Revert all').click();
  expect(await studio.exportText()).toBe(`\ufeff${consoleConfig()}`);
});

test('text that is still in a field survives a reload', async ({ studio, page }) => {
  await studio.setting('File').fill('typed.log');
  await page.reload();
  await expect(studio.appender('AppFile')).toContainText('typed.log');
});

test('workspaces are renamed, duplicated, deleted, brought back and switched', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await studio.pick(/^File:/, 'Workspaces…');
  await studio.button('Rename test.config').click();
  await page.getByLabel('Workspace name').fill('Live');
  await page.keyboard.press('Enter');
  await studio.button('Duplicate Live').click();
  await expect(rows(page)).toHaveCount(3);
  await studio.button('Delete Live').click();
  await expect(rows(page)).toHaveCount(2);
  await studio.button('Bring back Live').click();
  await expect(rows(page)).toHaveCount(3);
  await studio.button(/^log4net.config/).click();
  await expect(studio.output('AppFile')).toBeVisible();
});

test('a file that is opened again piles up no copies, and its edited one keeps its undo steps', async ({
  studio,
  page,
}) => {
  await studio.open(consoleConfig());
  await studio.pick(/^Level of root/, 'INFO');
  await studio.open(consoleConfig());
  await expect(studio.button('Level of root: DEBUG')).toBeVisible();
  await studio.open(consoleConfig());
  await expect(studio.button('Open it')).toBeVisible();
  await studio.pick(/^File:/, 'Workspaces…');
  await expect(rows(page)).toContainText([/Appenders: A1.*As it was opened/, 'Edited since', 'AppFile']);
  await expect(rows(page)).toHaveCount(3);
  await studio.button(/Edited since/).click();
  await expect(studio.button('Level of root: INFO')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(studio.button('Level of root: DEBUG')).toBeVisible();
});

test('a served file is reloaded unasked, and keeps its workspace and edits in the next run', async ({ page }, info) => {
  const file = info.outputPath('app.config');
  await writeFile(file, consoleConfig());
  const site = path.resolve(process.env.E2E_SITE ?? 'dist/site');
  const serve = async (port: number) => startStudio({ site, port, file: await openSharedFile(file) });
  const studio = new Studio(page);
  let run = await serve(0);
  try {
    await page.goto(run.address);
    await expect(studio.button('Saved')).toBeVisible();
    await writeFile(file, consoleConfig('theirs%n'));
    await expect(studio.output('A1')).toContainText('theirs');
    await expect(studio.button('Saved')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(studio.output('A1')).not.toContainText('theirs');

    await page.goto('about:blank');
    run.server.close().closeAllConnections();
    await writeFile(file, consoleConfig('later%n'));
    run = await serve(Number(new URL(run.address).port));
    await page.goto(run.address);
    await studio.button('Decide later').click();
    await studio.pick(/^File:/, 'Workspaces…');
    await expect(rows(page)).toHaveText([/not saved to its file/]);
  } finally {
    run.server.close().closeAllConnections();
  }
});

test('two tabs keep their own changes', async ({ studio, page, context }) => {
  await studio.pick(/^Level of root/, 'INFO');
  const other = new Studio(await context.newPage());
  await other.page.goto('./');
  await other.pick(/^Level of root/, 'FATAL');
  await expect(other.button('File: log4net.config (copy)')).toBeVisible();
  await Promise.all([page.reload(), other.page.reload()]);
  await expect(studio.button('Level of root: INFO')).toBeVisible();
  await expect(other.button('Level of root: FATAL')).toBeVisible();
});

test('a damaged record and a later one are listed and hide nothing', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('log4net-studio');
        opening.onsuccess = () => {
          const store = opening.result.transaction('workspaces', 'readwrite').objectStore('workspaces');
          store.put('rubbish', '0');
          store.put({ version: 99 }, '1');
          store.transaction.oncomplete = resolve;
        };
      }),
  );
  await page.reload();
  await expect(studio.output('A1')).toBeVisible();
  await studio.pick(/^File:/, 'Workspaces…');
  await expect(rows(page)).toContainText(['test.config', 'log4net.config', 'damaged', 'a later log4net-studio']);
});

test('a full store is shown, and the work still outlives a switch and a reload', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await page.goto('./');
  const studio = new Studio(page);
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await studio.pick(/^Level of root/, 'FATAL');
  await studio.open(consoleConfig());
  await studio.button('Go back').click();
  await expect(studio.button('Level of root: FATAL')).toBeVisible();
  await page.reload();
  await expect(studio.button('Level of root: FATAL')).toBeVisible();
});

test('with all storage blocked the studio works and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await page.goto('./');
  await expect(page.getByRole('alert').filter({ hasText: 'storage is blocked' })).toBeVisible();
  await expect(new Studio(page).output('AppFile')).toBeVisible();
});

test('a link opens as a new workspace without secrets, and a cut one says so', async ({ studio, page }) => {
  const section = consoleConfig('&lt;img src=x&gt;%n', '<!-- password: hunter2 -->');
  await studio.open(`<configuration><system.web />${section}</configuration>`, 'Web.config');
  await studio.button('Share').click();
  await expect(studio.region('Removed').getByRole('listitem')).toContainText([
    'outside the log4net section',
    'password',
  ]);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');

  await page.goto(link.slice(0, -9));
  await expect(page.getByRole('alert').filter({ hasText: 'cut short' })).toBeVisible();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(studio.output('A1')).toContainText('<img src=x>');
  await expect(studio.button(/\.NET Framework/)).toBeVisible();
  expect(await studio.exportText()).not.toMatch(/hunter2|system\.web/);
  await page.reload();
  await studio.pick(/^File:/, 'Workspaces…');
  await expect(rows(page)).toHaveCount(3);
});

test('what Forecast, Start-up and Matrix were told outlasts a reload, and its names stay with the workspace', async ({
  studio,
  page,
}) => {
  const show = (name: string) => page.getByRole('tab', { name }).click();
  await show('Matrix');
  await page.getByLabel('Find or add a logger').fill('Shop.Api');
  await page.keyboard.press('Enter');
  await show('Start-up');
  await page.getByLabel('Starts log4net with').selectOption('watch');
  await show('Forecast');
  await page.getByLabel('Events a second').fill('25');
  await page.keyboard.press('Enter');

  await page.reload();
  await show('Matrix');
  await expect(studio.button('Remove the row Shop.Api')).toBeVisible();
  await show('Start-up');
  await expect(page.getByLabel('Starts log4net with')).toHaveValue('watch');
  await show('Forecast');
  await expect(page.getByLabel('Events a second')).toHaveValue('25');

  await studio.open(consoleConfig());
  await expect(page.getByLabel('Events a second')).toHaveValue('25');
  await show('Matrix');
  await expect(page.getByRole('button', { name: /^root to A1/ })).toBeVisible();
  await expect(studio.button('Remove the row Shop.Api')).toHaveCount(0);
});
