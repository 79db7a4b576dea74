import { expect, test, type Studio } from './studio';

async function run({ page }: Studio, query: string, group: string) {
  await page.keyboard.press('ControlOrMeta+k');
  const palette = page.getByRole('dialog', { name: 'Commands' });
  await expect(palette.getByRole('combobox')).toBeFocused();
  await page.keyboard.insertText(query);
  await expect(palette.getByRole('option', { selected: true })).toContainText(group);
  await page.keyboard.press('Enter');
  await expect(palette).toBeHidden();
}

test('the palette reaches each kind of thing, from inside the editor too', async ({ studio, page }) => {
  const before = await studio.exportText();
  await studio.goToLine(1);
  await run(studio, 'sqlfile', 'Appender');
  await expect(studio.setting('File')).toHaveValue('logs/sql.log');
  await expect(studio.region('Inspector')).toBeFocused();
  await run(studio, 'nhib', 'Logger');
  await expect(studio.setting('Level')).toHaveValue('ERROR');
  await studio.button('Collapse Output').click();
  await run(studio, 'files', 'Pane');
  await expect(studio.region('Files').getByText('shop.log').first()).toBeVisible();
  await expect(studio.region('Files')).toBeFocused();
  await run(studio, 'fire', 'Events');
  await expect(studio.region('Events').getByRole('option', { name: 'Order 18 placed' })).toBeVisible();
  await run(studio, 'linux', 'Runs as');
  await expect(studio.button(/^Runs as.*Linux/)).toBeVisible();
  expect(await studio.exportText()).toBe(before);

  await run(studio, 'add logger', 'Loggers');
  await expect(page.getByRole('dialog', { name: 'Add a logger' }).getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Escape');
  const choosing = page.waitForEvent('filechooser');
  await run(studio, 'open', 'File');
  await choosing;
  await run(studio, 'errors to their own', 'Example');
  await expect(studio.button('File: Errors to their own file')).toBeVisible();
  await run(studio, 'lesson additivity', 'Lesson');
  await expect(studio.region('Lesson')).toContainText('How often');
});

test('arrows choose a command, and Escape gives the focus back', async ({ studio, page }) => {
  await studio.button('Commands').click();
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText('Save');
  await page.keyboard.insertText('no such thing at all, zzz');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Nothing matches.');
  await page.keyboard.press('Escape');
  await expect(studio.button('Commands')).toBeFocused();
});

test('F6 leaves the editor and goes round the panes, and ? lists the keys', async ({ studio, page }) => {
  await studio.goToLine(1);
  const stops = ['Events', 'Why', 'Output'].map((name) => studio.region(name));
  for (const stop of [...stops, page.getByRole('banner'), studio.region('Flow'), studio.region('Inspector')]) {
    await page.keyboard.press('F6');
    await expect(stop).toBeFocused();
    await expect(stop).toHaveCSS('outline-style', 'solid');
  }
  await page.keyboard.press('Shift+F6');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tab', { name: 'Flow' })).toBeFocused();

  const message = studio.region('Events').getByRole('textbox', { name: 'Message' });
  await message.press('?');
  await expect(message).toHaveValue(/\?/);
  await studio.button('Fire').press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Next or previous pane');
});

test('shortcuts work on a Russian keyboard', async ({ studio, page }) => {
  const press = (key: string, code: string) =>
    page.locator('body').dispatchEvent('keydown', { key, code, ctrlKey: true });
  await studio.pick(/^Level of root/, 'FATAL');
  await expect(studio.button('Level of root: FATAL')).toBeVisible();
  await press('я', 'KeyZ');
  await expect(studio.button('Level of root: FATAL')).toBeHidden();
  await press('л', 'KeyK');
  await expect(page.getByRole('dialog', { name: 'Commands' })).toBeVisible();
});
