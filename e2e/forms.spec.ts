import AxeBuilder from '@axe-core/playwright';
import { consoleConfig, expect, test } from './studio';

test.use({ defersEditor: true });

test('loggers are found and renamed with their children, and appenders are copied', async ({ studio, page }) => {
  await studio.pick('Appender actions', 'Duplicate');
  await expect(studio.setting('File')).toHaveValue('logs/shop-2.log');

  await studio.button('Search the loggers').click();
  await page.keyboard.type('data');
  await expect(studio.region('Loggers').getByRole('row')).toHaveCount(3);
  await page.keyboard.press('Escape');
  await studio.logger('Shop').click({ position: { x: 70, y: 15 } });
  await studio.pick('Logger actions', 'Rename…');
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Store');
  await page.keyboard.press('Enter');
  await expect(studio.logger('Store')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.logger('Store.Data')).toHaveAccessibleName(/not additive/);
});

test('sizes, paths and date patterns say what they come to', async ({ studio, page }) => {
  const inspector = studio.region('Inspector');
  await studio.setting('Maximum size').fill('2');
  await studio.setting('Unit of Maximum size').selectOption('GB');
  await expect(inspector).toContainText('About 12 GB on disk at most');
  await studio.setting('Roll by').selectOption('Date');
  await expect(inspector).toContainText('shop.log becomes shop.log.2026-03-14, then shop.log.2026-03-15');
  await expect(studio.setting('Backups')).toBeHidden();

  await inspector.getByRole('checkbox', { name: 'PatternString' }).check();
  await expect(inspector.locator('textarea')).toHaveCount(2);
  await studio.setting('File').fill('');
  await page.keyboard.type('%date{yyyy}.log');
  await expect(inspector).toContainText(/Full path .*\\2026\.log/);

  await studio.setting('Pattern').click({ position: { x: 20, y: 14 } });
  await expect(inspector.getByRole('group', { name: 'Converter %date' })).toContainText('local time');
  await studio.button('Show help').click();
  await expect(inspector.getByText('Turns an event into text.')).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.inspector').analyze()).violations).toEqual([]);
});

test('filters are dragged into order, and the one that decided is marked', async ({ studio, page }) => {
  const filters = studio.region('Inspector').getByRole('listitem');
  await studio.region('Events').getByRole('option', { name: 'ping' }).click();
  await studio.pick('Add filter', 'Deny all');
  await expect(filters.first()).toContainText(/ping.*denied it/);
  await studio.button('Reorder filter 2').dragTo(studio.button('Reorder filter 1'));
  await expect(filters.first()).toContainText(/Deny everything.*denied it/);
  await expect(studio.region('Inspector')).toContainText('No event gets past filter 1');

  await studio.appender('Console').click();
  await studio.pick('Add filter', 'Only one level…');
  await page.getByRole('dialog').getByLabel('Level').selectOption('ERROR');
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  await expect(filters).toHaveText([/Colours of a level/, /Accept if level is ERROR/, /Deny everything/]);
});

test('custom levels and renderers have forms', async ({ studio, page }) => {
  const answer = async (answers: Record<string, string>) => {
    for (const [label, text] of Object.entries(answers))
      await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await studio.button(/^Threshold/).click();
  await studio.button('Add level').click();
  await answer({ Name: 'AUDIT', Value: '45000' });
  await studio.button('Change level AUDIT').click();
  await answer({ 'Printed as': 'Audit!' });
  await studio.button('Add renderer').click();
  await answer({ 'Class to print': 'Shop.Order, Shop', Renderer: 'Shop.OrderRenderer, Shop' });
  await expect(studio.button('Remove renderer Shop.Order, Shop')).toBeVisible();
  await studio.fire('Shop', 'AUDIT', 'signed in');
  await expect(studio.output('Console')).toContainText('Audit! Shop - signed in');
});

test('foreign types, flags, targets and fixes are edited in the form', async ({ studio, page }) => {
  const inspector = studio.region('Inspector');
  const appenders = `<appender name="Seq" type="Seq.Appender, Seq"><url value="a" /></appender>
<appender name="Batch" type="log4net.Appender.BufferingForwardingAppender"><fix value="Message" />
<lossi value="false" /></appender>`;
  await studio.open(consoleConfig(undefined, appenders));
  await studio.appender('Seq').click();
  await studio.setting('url').fill('b&c');
  await studio.button('Add setting').click();
  await page.getByRole('dialog').getByLabel('Name').fill('apiKey');
  await page.keyboard.press('Enter');
  await expect(studio.setting('apiKey')).toBeVisible();

  await studio.appender('Batch').click();
  await inspector.getByRole('checkbox', { name: 'Exception' }).check();
  await inspector.getByRole('group', { name: 'Forwards to' }).getByLabel('Seq').check();
  await expect(inspector.getByRole('checkbox', { name: 'Seq' })).toBeChecked();
  await inspector.getByRole('note').getByText('Did you mean lossy').click();
  await inspector.getByRole('note').getByRole('button', { name: /lossy/ }).click();
  await expect(studio.setting('Name of lossi')).toBeHidden();
  expect(await studio.exportText()).toMatch(/"b&amp;c".*<apiKey.*"Message, Exception".*<lossy.*ref="Seq"/s);
});
