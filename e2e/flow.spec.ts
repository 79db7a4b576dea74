import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test.use({ defersEditor: true });

const file = (name: string, more = '') =>
  `<appender name="${name}" type="log4net.Appender.FileAppender"><file value="logs/${name}.log" />${more}
<layout type="log4net.Layout.SimpleLayout" /></appender>\n`;
const refs = (...names: string[]) => names.map((name) => `<appender-ref ref="${name}" />`).join('');
const ERRORS_ONLY = `<filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="ERROR" /></filter>
<filter type="log4net.Filter.DenyAllFilter" />`;
const CONFIG = `<log4net>
${['Audit', 'Orders', 'All', 'Trace', 'Spare', 'Copy'].map((name) => file(name)).join('')}${file('Errors', ERRORS_ONLY)}
<root>${refs('All', 'Trace', 'Copy', 'Errors')}</root>
<logger name="Acme.Shop.Orders">${refs('Orders')}</logger>
<logger name="Security" additivity="false">${refs('Audit')}</logger>
</log4net>`;

test('Flow opens neutral, lights what is chosen, and marks a filter calmly', async ({ studio, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await studio.open(CONFIG);
  await page.getByRole('radiogroup', { name: 'View' }).getByText('Edit').click();
  const names = studio.region('Appenders').locator('.node-name');
  await expect(names).toHaveText(['All', 'Trace', 'Copy', 'Errors', 'Spare', 'Orders', 'Audit']);
  await expect(studio.appender('Audit')).toBeInViewport({ ratio: 1 });
  await expect(studio.appender('Errors')).toContainText('ERROR only');
  await expect(studio.logger('Acme')).toHaveCount(0);
  const lit = page.locator('.node[data-lit] .node-name');
  await expect(lit).toHaveCount(0);
  await expect(page.locator('.wires > .lit, .wire-mark.stopped')).toHaveCount(0);

  await studio.logger('Acme.Shop.Orders').getByText('Acme.Shop.Orders').click();
  await studio.appender('Audit').hover();
  await expect(lit).toHaveText(['Security', 'Audit']);
  await page.mouse.move(0, 0);
  await expect(lit).toHaveText(['root', 'Acme.Shop.Orders', 'All', 'Trace', 'Copy', 'Errors', 'Orders']);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    expect((await new AxeBuilder({ page }).include('.flow').analyze()).violations).toEqual([]);
  }
  await page.keyboard.press('Escape');
  await expect(lit).toHaveCount(0);

  await page.getByRole('radiogroup', { name: 'View' }).getByText('Studio').click();
  await studio.fire('Acme', 'INFO', 'calm');
  await expect(studio.appender('Errors')).toContainText('filtered out');
  await studio.appender('Audit').scrollIntoViewIfNeeded();
  await expect(studio.button('Add appender')).toBeInViewport({ ratio: 1 });

  await studio.open('<log4net />', 'empty.config');
  await studio.button('Choose where to log').click();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('rows and wires are edited by keys, menus and dragging, and all of it is undone', async ({ studio, page }) => {
  await studio.open(CONFIG);
  await page.getByRole('radiogroup', { name: 'View' }).getByText('Edit').click();
  const security = studio.logger('Security');
  await studio.appender('Spare').locator('[draggable]').dragTo(security);
  await expect(security).toHaveAccessibleName(/writes to Audit and Spare/);

  // The middle of a wire's box is on the wire.
  await page.locator('[data-link*="Security"][data-link*="Audit"]').last().click({ force: true });
  await expect(studio.button('Detach Audit from Security')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(security).toHaveAccessibleName(/writes to Spare$/);

  await studio.appender('Spare').click();
  await page.keyboard.press('F2');
  await page.getByRole('dialog').getByLabel('Name').fill('Vault');
  await page.keyboard.press('Enter');
  await expect(studio.appender('Vault')).toBeFocused();
  await page.keyboard.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Detach from Security' }).press('Enter');
  await expect(studio.appender('Vault')).toContainText('not attached');
  await page.keyboard.press('ContextMenu');
  await expect(page.getByRole('menuitem', { name: 'Rename…' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(studio.appender('Vault')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(studio.appender('Vault')).toHaveCount(0);

  await security.getByText('Security').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await studio.button('Put it back').click();
  await expect(security).toHaveAccessibleName(/not additive/);
  for (let edits = 0; edits < 5; edits++) await studio.button('Undo').click();
  expect(await studio.exportText()).toBe(CONFIG);
});
