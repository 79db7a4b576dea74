import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test.use({ defersEditor: true });

test('a step of Why leads to its line, and the route plays step by step', async ({ studio, page }) => {
  await studio.fire('Shop.Orders', 'INFO', 'ping');
  const why = studio.region('Why');
  await expect(why).toContainText('Root’s own level, WARN, plays no part.');
  await why.getByRole('listitem').filter({ hasText: 'SqlFile' }).getByRole('button', { name: 'Go to line 30' }).click();
  await expect(studio.xmlLine('name="SqlFile"')).toBeInViewport();
  await expect(studio.appender('SqlFile')).toHaveAttribute('aria-selected', 'true');

  const stops = page.locator('.wire-mark.stopped');
  const current = why.locator('[aria-current=step]');
  await expect(stops).toHaveCount(2);
  for (let step = 0; step < 2; step++) await studio.button('Next step').click();
  await expect(current).toContainText('Shop hands it');
  await expect(stops).toHaveCount(0);
  await studio.button('Next step').click();
  await expect(current).toContainText('Deny if message contains ping');
  await expect(stops).toHaveCount(1);

  const wire = page.locator('.wires > .lit').first();
  await expect(wire).toHaveCSS('animation-name', 'travel');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(wire).toHaveCSS('animation-name', 'none');
  await studio.button('Play').click();
  await expect(current).toContainText('Shop is additive');
});

test('output leads to its event and its converters', async ({ studio, page }) => {
  await studio.fire('Billing', 'WARN', 'first');
  await studio.fire('Shop', 'INFO', 'second');
  const line = studio.output('Console').locator('.entry-text', { hasText: 'first' });
  await line.click();
  await expect(studio.region('Why')).toContainText('Billing inherits WARN');
  await line.getByText('Billing', { exact: true }).hover();
  await expect(page.getByRole('tooltip')).toContainText('%logger');

  await page.mouse.move(0, 0);
  await studio.region('Output').locator('.output').focus();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip')).toContainText('%-5level');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tooltip')).toContainText('%logger');
});

test('a remedy of two edits gets the event there, and is one step to undo', async ({ studio, page }) => {
  const before = await studio.exportText();
  await studio.fire('Billing', 'INFO', 'wanted');
  await studio.button(/not in SqlFile$/).click();
  const remedy = page.getByRole('dialog').getByRole('listitem').first();
  await expect(remedy).toContainText('Set the level of Billing to INFO. Attach SqlFile to Billing.');
  await expect(remedy).toContainText('Console gains INFO');
  await remedy.getByRole('button').click();
  await expect(studio.output('SqlFile')).toContainText('wanted');
  await studio.button(/^Undo/).click();
  expect(await studio.exportText()).toBe(before);
});

test('the matrix opens Why and leaves the events alone, takes rows, and exports', async ({ studio, page }) => {
  const events = await studio.region('Events').getByRole('listbox', { name: 'Steps' }).textContent();
  await page.getByRole('tab', { name: 'Matrix' }).click();
  await page.getByLabel('Find or add a logger').fill('Shop.Api');
  await page.keyboard.press('Enter');
  await studio.button('Shop.Api to AppFile: INFO and above (depends on the message)').click();
  const why = studio.region('Why');
  await expect(why).toContainText('Shop.Api inherits INFO from Shop, so INFO is on.');
  await why.getByLabel('Level of the trial').selectOption('DEBUG');
  await expect(why).toContainText('so DEBUG is off.');
  await expect(studio.region('Events').getByRole('listbox', { name: 'Steps' })).toHaveText(events!);
  const { violations } = await new AxeBuilder({ page }).include('.matrix-scroll').include('.trial').analyze();
  expect(violations).toEqual([]);
  await studio.region('Events').getByRole('option', { selected: true }).last().click();
  await expect(why.getByLabel('Level of the trial')).toHaveCount(0);

  const downloading = page.waitForEvent('download');
  await studio.pick('Download', 'Download CSV');
  expect(await readFile(await (await downloading).path(), 'utf8')).toContain('\r\nShop.Api,INFO and above,');
  await studio.button('Remove the row Shop.Api').click();
  await expect(page.getByRole('button', { name: /^Shop.Api to/ })).toHaveCount(0);
});

test('Output strikes out what a roll threw away, and the matrix credits no appender that is locked out', async ({
  studio,
  page,
}) => {
  const layout = '<layout type="log4net.Layout.SimpleLayout"/>';
  await studio.open(`<log4net>
<appender name="Roll" type="log4net.Appender.RollingFileAppender"><file value="a.log"/>
<rollingStyle value="Size"/><maxFileSize value="40"/>${layout}</appender>
<appender name="Errors" type="log4net.Appender.FileAppender"><file value="a.log"/>${layout}</appender>
<root><level value="#{Level}"/><appender-ref ref="Roll"/><appender-ref ref="Errors"/></root></log4net>`);
  await studio.importScenario({
    version: 1,
    steps: [{ log: { logger: 'Shop', level: 'INFO', message: 'Order {n} placed' }, repeat: 3 }],
  });
  const output = studio.region('Output');
  await expect(output.getByRole('deletion')).toHaveText([/Order 1/, /Order 2/]);
  await expect(output.getByText(/^Thrown away later: .* no backups are kept/)).toHaveCount(1);
  await output.getByText('Order 1').click();
  await expect(studio.region('Why')).toContainText('Later, it was thrown away');
  await page.getByRole('tab', { name: 'Matrix' }).click();
  await expect(page.getByRole('columnheader', { name: /^Errors/ })).toContainText('another appender has it locked');
  await expect(studio.button('root to Errors: cannot write')).toBeVisible();
});
