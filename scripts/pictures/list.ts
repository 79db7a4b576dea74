import { showPane } from '../../e2e/views';
import { expect, pane, type Picture } from './camera';
import { noisyLog, openSample, openSampleFolder, sample } from './samples';

const ORDER_PLACED = { log: { logger: 'Shop.Orders', level: 'INFO', message: 'Order 17 placed' } };

/** Each entry becomes docs/pictures/NAME.png. One that opens no sample shows the config of the first visit. */
export const PICTURES: Record<string, Picture> = {
  studio: {
    arrange: async () => [],
  },

  folder: {
    async arrange(studio) {
      await openSampleFolder(studio);
      await expect(studio.page.getByRole('list', { name: 'Configs' })).toContainText('2.0.17');
      return [studio.page.getByRole('dialog')];
    },
  },

  environment: {
    window: { width: 1366, height: 650 },
    async arrange(studio) {
      await openSampleFolder(studio);
      await studio.page.getByRole('button', { name: 'Shop/log4net.config' }).click();
      await studio.button(/^Runs as.*2\.0\.17/).click();
      await studio.page.getByRole('combobox', { name: 'Environment' }).selectOption('Release');
      await studio.page.keyboard.press('Escape');
      await studio.fire('Shop.Orders', 'INFO', 'Order 17 placed');
      await expect(studio.region('Why')).toContainText('log4net.Release.config');
      await expect(studio.xmlLine('"DEBUG"')).toBeVisible();
      return [];
    },
  },

  editing: {
    arrange: async (studio) => [pane(studio, 'Flow'), pane(studio, 'Inspector')],
  },

  problems: {
    window: { width: 1700, height: 720 },
    async arrange(studio) {
      await openSample(studio, 'misspelled.config');
      await expect(studio.region('Problems')).toContainText('unknown-level');
      await expect(studio.page.locator('.squiggly-error')).toBeVisible();
      return [pane(studio, 'XML')];
    },
  },

  why: {
    async arrange(studio) {
      await openSample(studio, 'twice.config', [ORDER_PLACED]);
      await studio.region('Events').getByRole('option', { name: 'Order 17' }).click();
      await expect(studio.region('Why')).toContainText('wrote it again');
      return [pane(studio, 'Why'), pane(studio, 'Output')];
    },
  },

  'why-not': {
    async arrange(studio) {
      await openSample(studio, 'shop.config', [ORDER_PLACED]);
      await studio.region('Events').getByRole('option', { name: 'Order 17' }).click();
      await studio.button(/not in Console$/).click();
      await expect(studio.page.getByRole('dialog')).toContainText('gains INFO');
      return [studio.page.getByRole('dialog')];
    },
  },

  matrix: {
    window: { width: 1800, height: 560 },
    async arrange(studio) {
      await showPane(studio, 'Matrix');
      await expect(studio.region('Matrix')).toContainText('NHibernate');
      return [pane(studio, 'Matrix')];
    },
  },

  'start-up': {
    window: { width: 1700, height: 960 },
    async arrange(studio) {
      await showPane(studio, 'Start-up');
      await studio.region('Start-up').getByLabel('Watch for changes').check();
      await expect(studio.region('Start-up')).toContainText('A change applies at once.');
      return [pane(studio, 'Start-up')];
    },
  },

  forecast: {
    window: { width: 1700, height: 800 },
    async arrange(studio) {
      await openSample(studio, 'daily.config');
      await showPane(studio, 'Forecast');
      await expect(studio.region('Forecast')).toContainText('grows without bound');
      return [pane(studio, 'Forecast')];
    },
  },

  files: {
    window: { width: 1800, height: 800 },
    async arrange(studio) {
      await openSample(studio, 'daily.config', [{ ...ORDER_PLACED, repeat: 6, every: 8 * 3_600_000 }]);
      await showPane(studio, 'Files');
      await expect(studio.region('Files')).toContainText('shop.log.2026-03-15');
      return [pane(studio, 'Files')];
    },
  },

  replay: {
    window: { width: 1700, height: 780 },
    async arrange(studio) {
      await openSample(studio, 'daily.config');
      await showPane(studio, 'Replay');
      const log = { name: 'shop.log', mimeType: 'text/plain', buffer: noisyLog() };
      await studio.chooseFile(() => studio.button('Choose a log').click(), log);
      await studio.pick('Silence Shop.Cache', 'Keep WARN and above');
      await expect(studio.page.getByRole('status', { name: 'Saving' })).toContainText('The log would be');
      return [pane(studio, 'Replay')];
    },
  },

  compare: {
    window: { width: 1700, height: 560 },
    async arrange(studio) {
      await studio.logger('Shop').click();
      await studio.setting('Level').selectOption('WARN');
      await showPane(studio, 'Compare');
      await expect(studio.region('Compare')).toContainText('From Shop');
      return [pane(studio, 'Compare')];
    },
  },

  crash: {
    window: { width: 1366, height: 1000 },
    async arrange(studio) {
      const { steps } = JSON.parse(sample('crash.json').toString()) as { steps: object[] };
      await openSample(studio, 'buffered.config', steps);
      await expect(studio.region('Output')).toContainText('A crash lost 2 events');
      return [pane(studio, 'Events'), pane(studio, 'Output')];
    },
  },

  share: {
    async arrange(studio) {
      await openSample(studio, 'mail.config');
      await studio.button('Share').click();
      await expect(studio.page.getByRole('dialog')).toContainText('password');
      return [studio.page.getByRole('dialog')];
    },
  },

  flow: {
    async arrange(studio) {
      await studio.logger('Shop').click();
      await expect(studio.setting('Level')).toHaveValue('INFO');
      return [pane(studio, 'Flow')];
    },
  },

  paste: {
    async arrange(studio) {
      await openSample(studio, 'shop.config');
      await studio.page.evaluate((snippet) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', snippet);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, '<logger name=“NHibernate”>\n  <level value=“WARN” />\n</logger>');
      await expect(studio.page.getByRole('dialog')).toContainText('added');
      return [studio.page.getByRole('dialog')];
    },
  },

  practice: {
    window: { width: 1366, height: 650 },
    async arrange(studio) {
      await studio.page.goto(new URL('#practice=v1-route-2-7', studio.page.url()).href);
      await expect(studio.button('None writes it')).toBeVisible();
      return [];
    },
  },

  exercise: {
    async arrange(studio) {
      await openSample(studio, 'shop.config');
      await studio.setting('Level').selectOption('INFO');
      await expect(studio.xmlLine('"INFO"')).toBeVisible();
      await studio.button('Learn').click();
      await studio.button('Make an exercise').click();
      const dialog = studio.page.getByRole('dialog', { name: 'Make an exercise' });
      await dialog.getByLabel('Task').fill('Let INFO reach the console, but not DEBUG.');
      await dialog.getByRole('checkbox', { name: /INFO and above/ }).check();
      await expect(dialog.getByRole('textbox', { name: 'Link' })).toBeVisible();
      return [dialog];
    },
  },

  lesson: {
    window: { width: 1366, height: 650 },
    async arrange(studio) {
      await studio.button('Learn').click();
      await studio.page.getByRole('link', { name: /Additivity/ }).click();
      await expect(studio.button('Twice')).toBeVisible();
      await expect(studio.appender('OrderFile')).toBeVisible();
      return [];
    },
  },
};
