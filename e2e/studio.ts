import { readFile } from 'node:fs/promises';
import { expect, test as base, type Locator, type Page } from '@playwright/test';

const isMac = process.platform === 'darwin';

/** The page as a user works it: by roles and names. */
export class Studio {
  private releaseEditor?: () => void;

  constructor(readonly page: Page) {}

  /** Keeps Monaco from loading until the test first looks at the XML pane. It is a third of the cost of a page load. */
  async deferEditor() {
    const isWanted = new Promise<void>((resolve) => (this.releaseEditor = resolve));
    await this.page.route(/\/assets\/Editor-.*\.js$/, (route) => isWanted.then(() => route.continue()));
  }

  region(name: string): Locator {
    if (name === 'XML') this.releaseEditor?.();
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  logger(name: string): Locator {
    return this.region('Loggers').getByRole('row', { name: new RegExp(`^${name}(,|$)`) });
  }

  appender(name: string): Locator {
    return this.region('Appenders').getByRole('option', { name: new RegExp(`^${name}\\b`) });
  }

  output(appender: string): Locator {
    return this.region('Output').getByRole('group', { name: appender, exact: true });
  }

  setting(label: string): Locator {
    return this.region('Inspector').getByLabel(label, { exact: true });
  }

  async pick(button: string | RegExp, item: string) {
    await this.button(button).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  async chooseView(name: string) {
    await this.page.getByRole('radiogroup', { name: 'View' }).getByText(name, { exact: true }).click();
  }

  /** Hands `file` to the chooser that `ask` brings up. */
  async chooseFile(ask: () => Promise<void>, file: { name: string; mimeType: string; buffer: Buffer }) {
    const choosing = this.page.waitForEvent('filechooser');
    await ask();
    await (await choosing).setFiles(file);
  }

  async open(content: string | Buffer, name = 'test.config') {
    await this.chooseFile(() => this.button('Open').click(), {
      name,
      mimeType: 'text/xml',
      buffer: Buffer.from(content),
    });
    await expect(this.button(`File: ${name}`)).toBeVisible();
  }

  async importScenario(scenario: object) {
    const file = { name: 's.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(scenario)) };
    await this.chooseFile(() => this.pick('Scenario', 'Import JSON…'), file);
  }

  async fire(logger: string, level: string, message: string) {
    const events = this.region('Events');
    await events.getByRole('combobox', { name: 'Logger' }).fill(logger);
    await events.getByRole('combobox', { name: 'Level' }).selectOption(level);
    await events.getByRole('textbox', { name: 'Message' }).fill(message);
    await this.button('Fire').click();
    await expect(events.getByRole('option', { name: message }).last()).toBeVisible();
  }

  xmlLine(text: string): Locator {
    return this.region('XML').locator('.view-line', { hasText: text }).first();
  }

  /** Puts the cursor at the end of a line of the XML. */
  async goToLine(line: number) {
    await this.region('XML').getByRole('textbox').focus();
    await this.page.keyboard.press(isMac ? 'Meta+ArrowUp' : 'Control+Home');
    for (let at = 1; at < line; at++) await this.page.keyboard.press('ArrowDown');
    await this.page.keyboard.press('End');
  }

  /** Puts the cursor at the end of the XML. */
  async goToEnd() {
    await this.region('XML').getByRole('textbox').focus();
    await this.page.keyboard.press(isMac ? 'Meta+ArrowDown' : 'Control+End');
  }

  /** The clipboard of Windows turns each LF into CRLF, which this undoes. */
  async clipboardText(): Promise<string> {
    const text = await this.page.evaluate(() => navigator.clipboard.readText());
    return process.platform === 'win32' ? text.replaceAll('\r\n', '\n') : text;
  }

  /** With `anyway`, it expects the question about XML that is not well formed, and goes on. */
  async exportBytes({ anyway = false } = {}): Promise<Buffer> {
    const downloading = this.page.waitForEvent('download');
    await this.button('Export').click();
    if (anyway) await this.button('Export anyway').click();
    return readFile(await (await downloading).path());
  }

  async exportText(options?: { anyway: boolean }): Promise<string> {
    return (await this.exportBytes(options)).toString();
  }
}

/** Starts on the first visit, and fails on any error in the console, a breach of the page's policy included. */
export const test = base.extend<{ studio: Studio; defersEditor: boolean }>({
  /** Set it in a file whose tests are not about the XML editor. */
  defersEditor: [false, { option: true }],
  studio: async ({ page, defersEditor }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const studio = new Studio(page);
    if (defersEditor) await studio.deferEditor();
    await page.goto('./');
    await expect(studio.button('Fire')).toBeVisible();
    await use(studio);
    expect(errors).toEqual([]);
  },
});

export { expect };

/** One console appender on root, in seven short lines. */
export function consoleConfig(pattern = '%p %m%n', rest = ''): string {
  return `<log4net>
<appender name="A1" type="log4net.Appender.ConsoleAppender">
<layout type="log4net.Layout.PatternLayout">
<conversionPattern value="${pattern}" />
</layout></appender>
<root><level value="DEBUG" /><appender-ref ref="A1" /></root>
${rest}</log4net>`;
}
