import { consoleConfig, expect, Studio, test } from './studio';

test('broken XML keeps the last good picture, dimmed, and names the place', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await expect(studio.output('A1')).toBeVisible();
  await studio.goToLine(3);
  await page.keyboard.type('&');
  await expect(studio.region('Problems').getByRole('button', { name: 'Go to line 3' })).toBeVisible();
  const picture = studio.region('Flow').getByRole('group', { disabled: true });
  await expect(picture).toHaveCSS('opacity', '0.5');
  await expect(studio.appender('A1')).toBeVisible();
  await expect(studio.output('A1')).toContainText('FATAL');
  expect(await studio.exportText({ anyway: true })).toContain('PatternLayout">&\n');

  await studio.button('Undo').click();
  await expect(picture).toHaveCount(0);
});

test('typing and visual edits share one history', async ({ studio, page }) => {
  const first = consoleConfig();
  await studio.open(first);
  await studio.goToLine(1);
  await page.keyboard.insertText('<!--a-->');
  await studio.pick(/^Level of root/, 'ERROR');
  const last = await studio.exportText();
  expect(last).toBe(first.replace('DEBUG', 'ERROR').replace('<log4net>', '$&<!--a-->'));

  await studio.goToLine(1);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(studio.button('Level of root: DEBUG')).toBeVisible();
  await expect(studio.xmlLine('<!--a-->')).toBeVisible();
  await studio.button('Undo').click();
  expect(await studio.exportText()).toBe(first);

  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await studio.goToLine(1);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  expect(await studio.exportText()).toBe(last);
});

test('editing and undo work without Monaco, whose failure stays in its pane', async ({ page }) => {
  await page.route('**/assets/Editor-*.js', (route) => route.abort());
  await page.goto('./');
  const studio = new Studio(page);
  await expect(studio.region('XML').getByRole('alert')).toContainText('The editor could not be shown');
  await studio.pick(/^Level of root/, 'INFO');
  await expect(studio.output('Console')).toContainText('Invoice queued');
  await studio.button('Undo').click();
  await expect(studio.output('Console')).not.toContainText('Invoice queued');
});

test('selection follows both ways', async ({ studio }) => {
  await studio.logger('NHibernate').click();
  await expect(studio.region('Inspector').getByRole('heading', { name: 'NHibernate' })).toBeVisible();
  await expect(studio.xmlLine('name="NHibernate"')).toBeInViewport();

  await studio.xmlLine('name="Shop.Data"').click();
  await expect(studio.logger('Shop.Data')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.setting('Level')).toHaveValue('DEBUG');

  await studio
    .region('Why')
    .getByRole('listitem')
    .filter({ hasText: 'Mail dropped' })
    .getByRole('button', { name: 'Go to line' })
    .click();
  await expect(studio.appender('Mail')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.xmlLine('<threshold')).toBeInViewport();
});

test.describe(() => {
  test.use({ defersEditor: true });

  test('a config is built and taken apart without the XML', async ({ studio, page }) => {
    await studio.pick(/^File:/, 'New config');
    await studio.button('Add logger').click();
    await page.getByRole('dialog').getByLabel('Name').fill('Web.Api');
    await page.keyboard.press('Enter');
    await expect(studio.logger('Web.Api')).toHaveAttribute('aria-selected', 'true');

    await studio.button('Add appender').click();
    await page.getByRole('searchbox').fill('RollingFileAppender');
    await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Disk');
    await page.keyboard.press('Enter');
    await studio.setting('File').fill('a&b.log');
    await studio.setting('Pattern').fill('');
    await studio.setting('Pattern').pressSequentially('<%p> %m%n');
    await studio.fire('Web.Api', 'WARN', 'slow');
    await expect(studio.output('Disk')).toContainText('a&b.log');
    await expect(studio.output('Disk')).toContainText('<WARN> slow');

    await studio.pick('Add filter', 'Deny all');
    await expect(studio.output('Disk')).toContainText('denied by its filters');
    await studio.button('Remove filter 1').click();
    await studio.region('Inspector').getByRole('checkbox', { name: 'Web.Api' }).uncheck();
    await expect(studio.output('Disk')).toContainText('No logger refers to it');

    await studio.logger('root').locator('[draggable]').dragTo(studio.appender('Disk'));
    await expect(studio.output('Disk')).toContainText('<WARN> slow');
    await studio.logger('Web.Api').click({ position: { x: 70, y: 15 } });
    await studio.region('Inspector').getByRole('checkbox', { name: 'Additive' }).uncheck();
    await expect(studio.output('Disk')).toContainText('No event reaches it');

    await studio.pick('Logger actions', 'Delete');
    await studio.appender('Disk').click();
    await studio.pick('Appender actions', 'Delete');
    expect(await studio.exportText()).not.toMatch(/Disk|Web/);
  });

  test('a refused value is explained and stays out of the file unless the user insists', async ({ studio }) => {
    await studio.setting('Backups').fill('many');
    await studio.setting('Backups').press('Enter');
    await expect(studio.region('Inspector').getByRole('alert')).toBeVisible();
    await expect(studio.setting('Backups')).toHaveValue('many');
    expect(await studio.exportText()).not.toContain('many');

    await studio.button('Write it anyway').click();
    await expect(studio.region('Inspector').getByRole('note').filter({ hasText: 'many' })).toBeVisible();
    await expect(studio.appender('AppFile').getByRole('img', { name: /many/ })).toBeVisible();
  });
});
