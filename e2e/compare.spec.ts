import AxeBuilder from '@axe-core/playwright';
import { consoleConfig, expect, test } from './studio';

test.use({ defersEditor: true });

test('the diff names an edit, and a click selects its logger', async ({ studio, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await studio.logger('Shop').click();
  await page.getByRole('tab', { name: 'Compare' }).click();
  const pane = studio.region('Compare');
  await expect(pane).toContainText('no change in behaviour');
  await studio.setting('Level').selectOption('WARN');
  const file = pane.getByRole('group', { name: 'AppFile' });
  const change = file.getByRole('button', { name: /From Shop\b.*AppFile .*INFO/ });
  await expect(change).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.compare').analyze()).violations).toEqual([]);

  await file.getByRole('button', { name: 'AppFile', exact: true }).click();
  await expect(studio.setting('Roll by')).toBeVisible();
  await change.click();
  await expect(studio.setting('Level')).toHaveValue('WARN');
  await studio.button('Copy as text').click();
  expect(await studio.clipboardText()).toMatch(/when opened.*\n- From Shop/);

  await pane.getByText('Another Runs as').click();
  await pane.getByText('Linux', { exact: true }).click();
  await expect(pane).toContainText('Lines end with LF in place of CRLF.');
  await studio.button('Swap sides').click();
  await expect(pane).toContainText('Lines end with CRLF in place of LF.');
});

test('another file is compared without being opened', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await page.getByRole('tab', { name: 'Compare' }).click();
  const pane = studio.region('Compare');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['<log4net>\n<root></log4net>'], 'bad.config'));
    return transfer;
  });
  await pane.getByText('Another file').dispatchEvent('drop', { dataTransfer });
  await expect(pane.getByRole('alert')).toContainText('bad.config is not well formed at line 2, column');

  const buffer = Buffer.from(`\ufeff${consoleConfig().replaceAll('A1', 'Ä')}`, 'utf16le');
  await studio.chooseFile(() => studio.button('Choose another…').click(), {
    name: 'old.config',
    mimeType: 'text/xml',
    buffer,
  });
  await expect(pane).toContainText('no change in behaviour');
  await expect(pane.getByRole('group', { name: 'Notes' })).toContainText('Ä is now named A1.');
  await expect(studio.button('File: test.config')).toBeVisible();
});

test('an exact release is chosen by keyboard, compared with another, and kept', async ({ studio, page }) => {
  await studio.button(/^Runs as/).click();
  const sheet = page.getByRole('dialog');
  await sheet.getByRole('radio', { name: '3.x' }).press('ArrowLeft');
  await expect(sheet.getByLabel('Exact release')).toHaveValue('2.0.12');
  await page.keyboard.press('Tab');
  await page.keyboard.type('2.0.15');
  await expect(sheet).toContainText('2.0.15 was not recorded');
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Compare' }).click();
  const pane = studio.region('Compare');
  await pane.getByText('Another Runs as').click();
  await pane.getByLabel('Exact release').selectOption('3.1.0');
  await expect(pane.getByRole('group', { name: /^Which logs/ })).toContainText('New in 3.1.0: A start finds no');
  await pane.getByLabel('Exact release').selectOption('3.6.0');
  await expect(pane.getByText(/Half a surrogate pair/)).toBeHidden();
  await pane.getByText(/^In rare cases/).click();
  await expect(pane.getByText(/Half a surrogate pair/)).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.compare').analyze()).violations).toEqual([]);

  await page.reload();
  await expect(studio.button(/^Runs as log4net 2\.0\.15 \(as 2\.0\.17\)/)).toBeVisible();
});
