import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { consoleConfig, expect, test } from './studio';

const layout = (pattern: string) =>
  `<layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}%n" /></layout>`;
const appender = (name: string, pattern: string) =>
  `<appender name="${name}" type="log4net.Appender.ConsoleAppender">\n  ${layout(pattern)}\n</appender>`;
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const curly = (text: string) => text.replace(/"([^"]*)"/g, '“$1”');

const review = (page: Page) => page.getByRole('dialog', { name: 'Use the pasted XML' });

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

async function pasteOnPage(page: Page, text: string) {
  await page.getByRole('heading', { level: 1 }).click();
  await paste(page, text);
}

/** Waits for the dialog to say `words` and to show its result, and accepts. */
async function accept(page: Page, words: string, button = 'Add') {
  await expect(review(page)).toContainText(words);
  await expect(review(page).getByRole('group')).toBeVisible();
  await review(page).getByRole('button', { name: button, exact: true }).click();
  await expect(review(page)).toBeHidden();
}

test.use({ defersEditor: true, permissions: ['clipboard-read', 'clipboard-write'] });

test('each kind of snippet is repaired and added to the open config', async ({ studio, page }) => {
  await studio.open(consoleConfig());
  await pasteOnPage(page, `Try this:\n\`\`\`xml\n${curly(appender('A1', '“new” %m'))}\n\`\`\``);
  await expect(review(page).getByRole('list', { name: 'Repaired' })).toContainText(/fences.*Try this.*typographic/);
  await expect(review(page).getByRole('group')).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
  await accept(page, 'called A12');
  await expect(studio.output('A12')).toContainText('“new”');
  await studio.button('Undo').click();
  expect(await studio.exportText()).toBe(consoleConfig());

  const siblings = `${appender('B', 'b %m')}\n...\n<root><level value="INFO" /><appender-ref ref="B" /></root>`;
  await pasteOnPage(page, escaped(escaped(siblings)));
  await accept(page, 'The level of root changes from DEBUG to INFO.');

  await pasteOnPage(page, '<logger\u00a0name="Shop"><level\u00a0value="WARN\u200b" /></logger>');
  await accept(page, 'Removed zero-width characters.');
  await expect(studio.button('Level of Shop: WARN')).toBeVisible();

  await studio.appender('B').click();
  await pasteOnPage(page, escaped(layout('replaced %m')));
  await accept(page, 'The layout of B is replaced.');
  await expect(studio.output('B')).toContainText('replaced');

  await pasteOnPage(page, '<filter type="log4net.Filter.DenyAllFilter" />');
  await review(page).getByRole('combobox').selectOption('A1');
  await accept(page, 'A1 gets 1 filter.');
});

test('a snippet from the dialog or from a file opens as a config that works', async ({ studio, page }) => {
  const section = '<section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" />';
  await studio.pick(/^File:/, 'Paste XML…');
  await page
    .getByRole('textbox', { name: 'XML to open' })
    .fill(`<configSections>${section}</configSections>\n<log4net>${appender('C', 'app %m')}</log4net>`);
  await studio.button('Use this XML').click();
  await page.getByRole('radio', { name: 'Open it as a new config' }).check();
  await accept(page, '<configuration>', 'Open as new');
  await expect(studio.output('C')).toContainText('app');

  const file = { name: 'piece.xml', mimeType: 'text/xml', buffer: Buffer.from(appender('D', 'file %m')) };
  await studio.chooseFile(() => studio.button('Open').click(), file);
  await studio.button('Open without repairs').click();
  await page.getByRole('button', { name: 'Wrap it in a config' }).click();
  await expect(studio.appender('D')).toBeVisible();
});

test('the editor understands a paste over everything, and only repairs one inside a config', async ({
  studio,
  page,
}) => {
  await studio.open(consoleConfig());
  await studio.goToLine(6);
  await paste(page, '<logger name="Plain" />');
  await expect(studio.logger('Plain')).toBeVisible();
  await paste(page, '```xml\n<logger name=“Curly” />\n```');
  await expect(studio.logger('Curly')).toBeVisible();
  await expect(page.getByText('Undo gives the text as you pasted it.')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+A');
  await paste(page, curly(appender('E', 'whole %m')));
  await accept(page, 'E is attached to root.', 'Use this config');
  await expect(studio.output('E')).toContainText('whole');
  await studio.button('Undo').click();
  await expect(studio.logger('Curly')).toBeVisible();
});
