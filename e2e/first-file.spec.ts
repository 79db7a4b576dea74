import { consoleConfig, expect, test, type Studio } from './studio';

test.use({ defersEditor: true });

async function choose({ page }: Studio, name: string, content: string) {
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

test('a wrong file is refused, and the refusal goes when the right one opens', async ({ studio, page }) => {
  const refusal = page.getByRole('main').getByRole('alert');
  await choose(studio, 'log4net.dll', 'MZ\x90\0\x03\0\0\0\x04\0\0\0\xff\xff\0\0<log4net>');
  await expect(refusal).toContainText('log4net.dll could not be opened. It is a binary file');
  await choose(studio, 'appsettings.json', '{ "Logging": {} }');
  await expect(refusal).toContainText('log4net does not read appsettings.json');
  await expect(studio.button('File: log4net.config')).toBeVisible();
  await studio.open(consoleConfig());
  await expect(refusal).toHaveCount(0);
});

test('after a reload, the next event is still of a logger of the open file', async ({ studio, page }) => {
  await studio.open(consoleConfig(undefined, '<logger name="Billing.Tax" />'));
  await page.reload();
  await expect(studio.region('Events').getByRole('combobox', { name: 'Logger' })).toHaveValue('Billing.Tax');
});

test('an empty file can be started, and the banner leaves the tabs free', async ({ studio, page }) => {
  await studio.open('');
  await expect(page.getByText('the picture is out of date')).toBeVisible();
  await page.getByRole('tab', { name: 'Flow' }).click({ trial: true });
  await studio.button('Start a config').click();
  await expect(studio.button('Level of root: DEBUG')).toBeVisible();
  await expect(studio.region('Events').getByRole('option', { name: 'A test message' })).toHaveCount(5);
});

test('the focus stays in Problems when a fix takes its button away', async ({ studio, page }) => {
  const problems = studio.region('Problems');
  await studio.open(consoleConfig('%msg%n').replace('DEBUG', 'WARNING'));
  await problems.getByRole('button', { name: 'Use WARN' }).press('Enter');
  await expect(problems.getByRole('button', { name: 'Go to line 4' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(problems).toContainText('None found');
  await expect(problems.getByRole('heading')).toBeFocused();
});

test('on a narrow screen, the XML tab counts the problems behind it', async ({ studio, page }) => {
  await page.setViewportSize({ width: 900, height: 800 });
  await studio.open(consoleConfig('%msg%n').replace('DEBUG', 'WARNING'));
  await expect(page.getByRole('tab', { name: 'XML', exact: true }).getByTitle('2 problems')).toBeVisible();
});

test('the problems of the next file are shown from the top', async ({ studio }) => {
  const rows = studio.region('Problems').getByRole('listitem');
  const faulty = consoleConfig('%msg %lvl %ex %Date %loger %Level%n');
  await studio.open(faulty);
  await expect(rows.nth(5)).toBeAttached();
  await rows.last().scrollIntoViewIfNeeded();
  await studio.open(faulty.replace('DEBUG', 'WARNING'), 'next.config');
  await expect(rows.filter({ hasText: 'unknown-level' })).toBeInViewport();
});

test('Start-up takes a Web.config for that of a site', async ({ studio, page }) => {
  await studio.open(`<configuration>${consoleConfig()}</configuration>`, 'Web.config');
  await page.getByRole('tab', { name: 'Start-up' }).click();
  await expect(studio.region('Start-up').getByLabel('Application', { exact: true })).toHaveValue('aspnet');
});

test('a pane that F6 reached has the focus again after a dialog', async ({ studio, page }) => {
  await expect(studio.region('Loggers')).toBeVisible();
  await page.keyboard.press('F6');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('combobox', { name: 'Find a command' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(studio.region('Flow')).toBeFocused();
});

test('the focus comes back from a dialog that made an edit', async ({ studio, page }) => {
  await expect(studio.button('Add logger')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find a command' }).fill('add logger');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByLabel('Name').fill('Till');
  await page.keyboard.press('Enter');
  await expect(studio.logger('Till')).toBeVisible();
  await expect(studio.button('Add logger')).toBeFocused();
});

test('a file opens with no event selected, and Escape goes back there', async ({ studio, page }) => {
  const why = studio.region('Why');
  const selected = page.getByRole('listbox', { name: 'Steps' }).getByRole('option', { selected: true });
  await studio.open(consoleConfig().replace('DEBUG', 'WARN'));
  await expect(why).toContainText('root is at WARN, and hands events to A1.');
  await expect(selected).toHaveCount(0);
  await studio.fire('Shop', 'INFO', 'too low');
  await expect(why.getByRole('img', { name: 'Filtered out' })).toBeVisible();
  await expect(selected.getByText('below WARN')).toHaveAttribute('data-tone', 'filtered');
  await page.keyboard.press('Escape');
  await expect(why).toContainText('The whole config');
  await expect(selected).toHaveCount(0);
  await studio.button('New').click();
  await expect(why).toContainText('root is at DEBUG, and has no appender.');
});

test('Export downloads at once, and leads to what is wrong and to the start-up lines', async ({ studio, page }) => {
  const dialog = page.getByRole('dialog');
  await studio.open(consoleConfig().replace('DEBUG', 'WARNING'));
  expect(await studio.exportText()).toContain('WARNING');
  await studio.button('See what is wrong').click();
  await expect(dialog).toContainText('ConfigFile = "test.config"');
  await dialog.getByRole('button', { name: 'Go to line 6' }).click();
  await expect(studio.region('XML').getByRole('textbox')).toBeFocused();
  await studio.pick('More ways to save', 'As a new Web.config…');
  await expect(dialog).toContainText('Global.asax.cs');
  await expect(studio.button('Download Web.config')).toBeEnabled();
});
