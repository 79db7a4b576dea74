import { consoleConfig, expect, test, type Studio } from './studio';

/** Points near the start of a text that the editor shows in one colour. */
async function pointAt(studio: Studio, text: string, action: 'click' | 'hover') {
  const piece = studio.region('XML').locator('.view-line').getByText(text).first();
  await piece[action]({ position: { x: 12, y: 8 } });
}

test('completion leads from an element to its value', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await studio.goToLine(2);
  await page.keyboard.type('<thr');
  await expect(page.getByRole('option', { name: /^threshold/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await page
    .locator('.suggest-widget')
    .getByRole('option', { name: /^ERROR/ })
    .click();
  await expect(studio.appender('A1')).toContainText('ERROR');
  expect(await studio.exportText()).toBe(consoleConfig().replace('Appender">', '$&<threshold value="ERROR" />'));
});

test("hover explains a converter, and shows the user's text as text", async ({ studio, page }) => {
  const name = '**b** [l](x) &lt;i>t&lt;/i> www.a.test';
  await studio.open(consoleConfig('%-5level%n').replaceAll('A1', name));
  const hover = page.locator('.monaco-hover:visible');
  await expect(page.locator('.pattern-converter').first()).toHaveText('%-5level');
  await pointAt(studio, '%-5level', 'hover');
  await expect(hover).toContainText('The level of the event.');
  await page.mouse.move(0, 0);
  await pointAt(studio, '**b**', 'hover');
  await expect(hover).toContainText('**b** [l](x) <i>t</i> www.a.test');
  await expect(hover.locator('a, i')).toHaveCount(0);
});

test('an appender is found, renamed and undone in one step', async ({ studio, page }) => {
  const text = consoleConfig().replaceAll('\n', '\r\n');
  await studio.open(text);
  await studio.button('Outline').click();
  await page.keyboard.type('A1');
  await expect(page.getByRole('option', { name: /A1.*class/i })).toBeVisible();
  await page.keyboard.press('Escape');

  await pointAt(studio, '"A1"', 'click');
  await page.keyboard.press('F2');
  const input = page.getByRole('textbox', { name: /^Rename input/ });
  await input.fill('R&D');
  await input.press('Enter');
  await expect(studio.appender('R&D')).toBeVisible();
  expect(await studio.exportText()).toBe(text.replaceAll('A1', 'R&amp;D'));
  await studio.button('Undo').click();
  expect(await studio.exportText()).toBe(text);
});

test('a quick fix repairs a reference, and the list can ignore it', async ({ studio, page }) => {
  const problems = studio.region('Problems');
  await studio.open(consoleConfig().replace('ref="A1"', 'ref="a1"'));
  await problems.getByRole('listitem').filter({ hasText: 'unknown-appender-ref' }).getByText(/^line/).click();
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Ignore here');
  await page.keyboard.press('Enter');
  await expect(problems).toContainText('None found');
  expect(await studio.exportText()).toBe(consoleConfig());

  await studio.button('Undo').click();
  await studio.pick('More for unknown-appender-ref', 'Ignore here');
  await expect(problems).not.toContainText('unknown-appender-ref');
  expect(await studio.exportText()).toContain('<!-- log4net-studio-ignore unknown-appender-ref -->');
});

test('a malformed file is repaired from the list, and then gets its events', async ({ studio }) => {
  await studio.open(consoleConfig('%p & %m%n'));
  await expect(studio.region('Problems')).toContainText('malformed-xml');
  await studio.region('Problems').getByRole('button', { name: 'Write &amp;' }).click();
  await expect(studio.output('A1')).toContainText('FATAL &');
});

test('a test value reaches the output, and bad bytes are named', async ({ studio, page }) => {
  await studio.open(consoleConfig('${STAGE} %m%n'));
  await studio.region('Problems').getByRole('button', { name: 'Give a test value' }).click();
  await page.getByLabel('Environment variable STAGE').fill('canary');
  await studio.button('Use it').click();
  await expect(studio.output('A1')).toContainText('canary');

  await studio.open(Buffer.from(consoleConfig('é %m%n'), 'latin1'), 'latin.config');
  await expect(studio.region('Problems')).toContainText('unreadable-encoding');
});
