import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { readCases } from '../conformance/case-file';
import { expect, test } from './studio';

test.use({ defersEditor: true });

test('six purposes are built from nothing in at most 20 clicks, with no warning', async ({ studio, page }) => {
  const dialog = page.getByRole('dialog');
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.evaluate("addEventListener('pointerdown', () => countClick(), true)");
  const add = async (purpose: string, ...answers: string[]) => {
    await studio.button('Add appender').first().click();
    // A choice that is made already costs no click.
    for (const name of [purpose, ...answers]) await dialog.getByRole('radio', { name, exact: true }).check();
    await dialog.getByRole('button', { name: 'Add' }).click();
    await expect(dialog).toBeHidden();
  };

  await studio.open('<log4net />\n');
  await add('A console for a container');
  await add('A daily file');
  await add('Errors to their own file');
  await add('Mail on an error', 'FATAL');
  await expect(studio.region('Inspector')).toContainText('No filters: everything at FATAL and above is written');
  await add('Silence a library');
  await add('An audit trail');
  await expect(studio.logger('Audit')).toHaveAccessibleName(/not additive/);
  await expect(studio.region('Problems')).not.toContainText(/\d+ (warning|error)/);
  expect(clicks).toBeGreaterThan(12);
  expect(clicks).toBeLessThanOrEqual(20);

  // conformance/starters.test.ts holds this very text to its run on the real log4net, and to raising no warning.
  const recorded = readCases('starters').find(({ name }) => name === 'six-purposes');
  expect(await studio.exportText()).toBe(recorded?.config);

  await studio.button('Clear').click();
  await studio.fire('NHibernate.SQL', 'INFO', 'Mapping read');
  await studio.fire('Audit', 'INFO', 'Price changed');
  await studio.fire('Shop', 'ERROR', 'Card declined');
  await studio.fire('Shop', 'FATAL', 'Database gone');
  await expect(studio.output('AuditFile')).toContainText('Price changed');
  await expect(studio.output('ErrorFile')).toContainText('Card declined');
  await expect(studio.output('Mail')).toContainText('Database gone');
  await expect(studio.output('Mail')).not.toContainText('Card declined');
  await expect(studio.output('DailyFile')).not.toContainText(/Mapping read|Price changed/);

  await studio.button('Undo').click();
  await expect(studio.appender('AuditFile')).toBeHidden();
  await expect(studio.logger('Audit')).not.toHaveAccessibleName(/not additive/);

  await studio.button('Add appender').click();
  await expect(dialog.getByRole('radio', { name: /Not in log4net 3/ }).first()).toBeDisabled();
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
  for (const [search, found] of [
    ['email', 'Mail on an error'],
    ['daily', 'A daily file'],
    ['FileAppender', 'File FileAppender'],
  ] as const) {
    await dialog.getByRole('searchbox').fill(search);
    await expect(dialog.getByRole('radio', { name: found, exact: true })).toBeChecked();
  }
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
  await choose('Only m');
  await answer('queued');
  await expect(studio.output('Audit')).toContainText('Invoice queued');
  await press('Reorder filter 2', 'ArrowUp');
  await expect(studio.button('Reorder filter 1')).toBeFocused();
  await expect(studio.output('Audit')).toContainText('denied by its filters');

  await press('Appender actions');
  await choose('Delete');
  await expect(studio.logger('Billing')).toHaveAccessibleName(/writes to SqlFile$/);
  await keyboard.press('ControlOrMeta+Z');
  await expect(studio.appender('Audit')).toBeVisible();
});
