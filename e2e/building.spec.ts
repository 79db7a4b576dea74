import type { Locator } from '@playwright/test';
import { expect, test } from './studio';

test('the shop config is built from nothing, without the XML', async ({ studio, page }) => {
  test.slow();
  const dialog = page.getByRole('dialog');
  const heading = (name: string) => studio.region('Inspector').getByRole('heading', { name, exact: true });
  const set = async (label: string, value: string) => {
    await studio.setting(label).fill(value);
    await studio.setting(label).press('Enter');
  };
  const addLogger = async (name: string, level: string) => {
    await studio.button('Add logger').click();
    await dialog.getByLabel('Name').fill(name);
    await page.keyboard.press('Enter');
    await expect(heading(name)).toBeVisible();
    await studio.setting('Level').selectOption(level);
  };
  const addAppender = async (name: string, type: string, logger: string) => {
    await studio.button('Add appender').click();
    await dialog.getByRole('searchbox').fill(`Appender.${type}Appender`);
    await dialog.getByLabel('Name', { exact: true }).fill(name);
    await dialog.getByLabel('Attach to').selectOption({ label: logger });
    await dialog.getByRole('button', { name: 'Add' }).click();
    await expect(heading(name)).toBeVisible();
  };

  await studio.open('<log4net />');
  await studio.pick(/^Level of root/, 'WARN');
  await addLogger('Shop', 'INFO');
  await addLogger('NHibernate', 'ERROR');
  await addLogger('Shop.Data', 'DEBUG');
  await studio.region('Inspector').getByRole('checkbox', { name: 'Additive' }).uncheck();

  await addAppender('Console', 'ManagedColoredConsole', 'root');
  await set('Pattern', '%-5level %logger - %message%newline');

  await addAppender('AppFile', 'RollingFile', 'No logger yet');
  await set('File', 'logs/shop.log');
  await expect(studio.region('Inspector')).toContainText('About 60 MB on disk at most');
  await studio.pick('Presets', 'Short');
  await studio.pick('Add filter', 'Message text');
  await studio.region('Inspector').getByRole('listitem').getByRole('textbox').first().fill('pin');
  await studio.setting('Pattern').focus();
  await expect(studio.region('Inspector').getByRole('listitem')).toContainText('Deny if message contains pin');
  await studio.logger('Shop').locator('[draggable]').dragTo(studio.appender('AppFile'));

  await addAppender('SqlFile', 'File', 'No logger yet');
  await set('File', 'logs/sql.log');
  await studio.pick('Presets', 'Message only');
  await studio.pick('Appenders of Shop.Data', 'Attach SqlFile');

  await addAppender('Mail', 'Smtp', 'root');
  await studio.setting('Threshold').selectOption('ERROR');

  await studio.button('Clear').click();
  await studio.fire('Shop', 'INFO', 'ping');
  await studio.fire('Shop.Data', 'DEBUG', 'SELECT * FROM Stock');
  await studio.fire('Shop.Orders', 'INFO', 'Order 17 placed');
  await studio.fire('Billing', 'INFO', 'Invoice queued');
  await studio.fire('Shop.Orders', 'ERROR', 'Card declined');

  await expect(studio.output('Console')).toHaveText(
    /^Console\s*INFO\s+Shop - ping\s*INFO\s+Shop.Orders - Order 17 placed\s*ERROR Shop.Orders - Card declined\s*$/,
  );
  await expect(studio.output('AppFile')).toHaveText(
    /shop\.log · 90 B\s*[\d:]{8} INFO\s+Shop.Orders - Order 17 placed\s*[\d:]{8} ERROR Shop.Orders - Card declined\s*$/,
  );
  await expect(studio.output('SqlFile')).toHaveText(/sql\.log · 21 B\s*Why not here\?\s*SELECT \* FROM Stock\s*$/);
  await expect(studio.output('Mail')).toContainText('Card declined');
  await expect(studio.output('Mail')).not.toContainText('Order 17');
});

test('the main edits work by keyboard alone', async ({ studio, page }) => {
  test.slow();
  const { keyboard } = page;
  const inspector = studio.region('Inspector');
  /** Tabs to an element, in whichever direction it lies. */
  const reach = async (target: Locator) => {
    await expect(target).toBeAttached();
    for (let presses = 0; presses < 80; presses++) {
      const key = await target.evaluate((element) => {
        const focused = element.ownerDocument.activeElement!;
        if (element.contains(focused)) return undefined;
        return focused.compareDocumentPosition(element) & element.DOCUMENT_POSITION_FOLLOWING ? 'Tab' : 'Shift+Tab';
      });
      if (!key) return;
      await keyboard.press(key);
    }
    throw new Error(`The keyboard does not reach ${target}`);
  };
  const press = async (name: string, key = 'Enter') => {
    await reach(studio.button(name));
    await keyboard.press(key);
  };
  const choose = async (item: string) => {
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await keyboard.type(item);
    await keyboard.press('Enter');
    await expect(page.getByRole('menu')).toBeHidden();
  };
  const answer = async (text: string) => {
    await expect(page.getByRole('dialog').locator('input').first()).toBeFocused();
    await keyboard.type(`${text}\n`);
    await expect(page.getByRole('dialog')).toBeHidden();
  };

  await press('Add logger');
  await answer('Billing');
  await expect(inspector.getByRole('heading', { name: 'Billing' })).toBeVisible();
  await reach(studio.setting('Level'));
  await keyboard.type('I');
  await reach(inspector.getByRole('checkbox', { name: 'SqlFile' }));
  await keyboard.press('Space');
  await expect(studio.output('SqlFile')).toContainText('Invoice queued');
  await reach(inspector.getByRole('checkbox', { name: 'Additive' }));
  await keyboard.press('Space');
  await expect(studio.output('Console')).not.toContainText('Invoice queued');

  await press('Add appender');
  await answer('Appender.FileAppender');
  await expect(studio.output('File')).toContainText('Invoice queued');
  await press('Appender actions');
  await choose('Rename');
  await answer('Audit');
  await expect(studio.logger('Billing')).toHaveAccessibleName(/writes to SqlFile and Audit/);

  await reach(studio.setting('Pattern'));
  await keyboard.press('ControlOrMeta+A');
  await keyboard.type('%mes\n|%lev\n');
  await expect(studio.output('Audit')).toContainText('Invoice queued|INFO');
  await keyboard.press('ArrowLeft');
  await reach(studio.setting('Cut to'));
  await keyboard.type('2\n');
  await expect(studio.setting('Pattern')).toHaveValue('%message|%.2level');
  await expect(studio.output('Audit')).toContainText('Invoice queued|FO');

  await press('Add filter');
  await choose('Deny');
  await expect(studio.output('Audit')).toContainText('denied by its filters');
  await press('Add filter');
  await choose('Level r');
  await press('Reorder filter 2', 'ArrowUp');
  await expect(studio.button('Reorder filter 1')).toBeFocused();
  await expect(studio.output('Audit')).toContainText('Invoice queued');

  await press('Appender actions');
  await choose('Delete');
  await expect(studio.logger('Billing')).toHaveAccessibleName(/writes to SqlFile$/);
  await keyboard.press('ControlOrMeta+Z');
  await expect(studio.appender('Audit')).toBeVisible();
});
