import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

const BASE = `<log4net>
  <appender name="Out" type="log4net.Appender.ConsoleAppender">
    <layout type="log4net.Layout.SimpleLayout" />
  </appender>
  <root>
    <level value="DEBUG" />
    <appender-ref ref="Out" />
  </root>
</log4net>`;
const RELEASE = `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
  <root>
    <level value="WARN" xdt:Transform="SetAttributes" />
  </root>
</log4net>`;

test.use({ defersEditor: true });

test('an opened transform drives the run, and edits stay in the base file', async ({ studio, page }) => {
  await studio.open(BASE, 'log4net.config');
  const file = { name: 'log4net.Release.config', mimeType: 'text/xml', buffer: Buffer.from(RELEASE) };
  await studio.chooseFile(() => studio.button('Open').click(), file);
  await expect(studio.logger('root').getByRole('img', { name: 'changed by Release' })).toBeVisible();
  await studio.fire('Shop', 'INFO', 'hello');
  await expect(studio.output('Out')).not.toContainText('hello');

  await studio.region('Why').getByRole('button', { name: 'Go to line 3 of log4net.Release.config' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.locator('mark')).toContainText('WARN');
  await dialog.getByText('Result', { exact: true }).click();
  await expect(dialog).toContainText('<level value="WARN" />');
  expect((await new AxeBuilder({ page }).include('.wide-dialog').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');

  await studio.setting('Level').selectOption('INFO');
  await expect(studio.region('Inspector')).toContainText('an edit of the base file would not show');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await studio.region('Compare').getByText('Environment', { exact: true }).click();
  await expect(studio.region('Compare').getByRole('group', { name: 'Out' })).toContainText('INFO');

  await page.reload();
  await studio.button(/^Runs as Release/).click();
  await page.getByRole('combobox', { name: 'Environment' }).selectOption('As written');
  await page.keyboard.press('Escape');
  await expect(studio.output('Out')).toContainText('INFO - hello');
  await studio.setting('Level').selectOption('ERROR');
  await studio.pick('More ways to save', 'Change as a transform…');
  await expect(page.getByRole('textbox', { name: 'Content' })).toHaveValue(/<level value="ERROR" xdt:Transform/);
});
