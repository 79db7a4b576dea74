import { expect, test } from './studio';

const ROLLING = `<log4net>
  <appender name="R" type="log4net.Appender.RollingFileAppender">
    <file value="app.log" /><rollingStyle value="Size" /><maximumFileSize value="20" /><maxSizeRollBackups value="2" />
    <layout type="log4net.Layout.PatternLayout" />
  </appender>
  <root><appender-ref ref="R" /></root>
</log4net>`;

test.use({ defersEditor: true });

test('a roll loses lines while another program holds the file', async ({ studio, page }) => {
  await studio.open(ROLLING);
  const log = { logger: 'Shop', level: 'INFO', message: 'A line that fills the file' };
  await studio.importScenario({ host: { log4net: '2' }, steps: [{ log, repeat: 2 }] });
  await studio.pick('Scenario', 'Hold a file open…');
  const dialog = page.getByRole('dialog', { name: 'Step 2' });
  await expect(dialog.getByLabel('File', { exact: true }).getByRole('option')).toHaveText(['app.log', 'app.log.1']);
  await dialog.getByLabel('Others may').selectOption('none');
  await studio.button('Apply').click();
  await expect(studio.region('Events')).toContainText('No effect: log4net has app.log open');

  await studio.pick('Step 2', 'Edit…');
  await dialog.getByLabel('Others may').selectOption('read-write');
  await studio.button('Apply').click();
  await studio.fire('Shop', 'INFO', 'Written while it is held');
  await studio.pick('Scenario', 'Let go of app.log');
  await expect(studio.region('Events')).toContainText('Another program lets go of app.log');

  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByText('1 line lost').click();
  await expect(page.getByRole('list', { name: 'Changes to files' })).toContainText(
    'cannot be renamed while another program has it open',
  );
});
