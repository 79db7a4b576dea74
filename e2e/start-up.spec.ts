import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test.use({ defersEditor: true });

test('Start-up says which file is read, drives the run, and gives the lines to paste', async ({
  studio,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('tab', { name: 'Start-up' }).click();
  const pane = studio.region('Start-up');
  const files = pane.getByRole('list', { name: 'Files read' });
  await expect(files).toContainText('C:\\app\\log4net.config · the open file · not watched');
  const output = studio.region('Output');
  const note = output.getByRole('status', { name: 'Chosen start-up' });
  await expect(note).toBeHidden();

  await pane.getByLabel('Watch for changes').check();
  await expect(pane).toContainText('This config is loaded. A change applies at once.');
  await pane.getByRole('group', { name: 'AssemblyInfo.cs' }).getByRole('button', { name: 'Copy' }).click();
  expect(await studio.clipboardText()).toBe(
    '[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config", Watch = true)]',
  );

  await pane.getByLabel('ConfigFileExtension').fill('log4net');
  await page.keyboard.press('Enter');
  await expect(pane).toContainText('log4net reads ConfigFile and ignores the extension');
  await expect(files).toContainText('C:\\app\\log4net.config · the open file');

  await pane.getByLabel('ConfigFile', { exact: true }).fill('logging.config');
  await page.keyboard.press('Enter');
  await expect(files).toContainText('C:\\app\\logging.config · not the open file');
  await expect(pane).toContainText('This config is never loaded.');
  await expect(note).toContainText('Start-up: Assembly attribute. This config is never loaded.');
  await expect(output).toContainText('The config is not loaded');
  expect((await new AxeBuilder({ page }).include('.start-up').include('.start-up-note').analyze()).violations).toEqual(
    [],
  );

  await pane.getByLabel('Starts log4net with').selectOption('BasicConfigurator');
  await studio.fire('Till', 'DEBUG', 'Drawer open');
  await expect(output).toContainText('DEBUG Till (null) - Drawer open');
  await page.getByRole('tab', { name: 'Flow' }).click();
  await note.getByRole('button', { name: 'Start-up: BasicConfigurator' }).click();
  await note.getByRole('button', { name: 'Turn off' }).click();
  await expect(output).not.toContainText('BasicConfigurator');
  await expect(pane.getByLabel('Play the events with this start-up')).not.toBeChecked();

  await pane.getByLabel('Starts log4net with').selectOption('XmlConfigurator, the section');
  await studio.open('<configuration>\n<log4net />\n</configuration>', 'App.config');
  await expect(files).toContainText('C:\\app\\MyApp.dll.config · the open file');
  await expect(pane.getByRole('listitem').filter({ hasText: 'does not declare log4net' })).toContainText('line 2');
});
