import { consoleConfig, expect, test, type Studio } from './studio';

/** Fifty bytes a line: three quarters from Shop.Cache, and a quarter from Shop.Orders. */
const LOG = Array.from({ length: 2048 }, (_, index) => {
  const time = new Date(index * 500).toISOString().slice(11, 23);
  return `${time} ${index % 4 ? 'DEBUG Shop.Cache' : 'INFO  Shop.Orders'} - item ${index}`.padEnd(49, '.') + '\n';
}).join('');

async function drop({ page }: Studio, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text] as const,
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

test('a replayed log shrinks when a logger is silenced', async ({ studio, page }) => {
  await studio.open(consoleConfig('%d{HH:mm:ss.fff} %-5p %c - %m%n'));
  await drop(studio, 'shop.log', LOG);
  const saving = page.getByRole('status', { name: 'Saving' });
  await expect(saving).toHaveText('The config saves nothing yet.');
  await expect(studio.button('File: test.config')).toBeVisible();

  await studio.pick('Silence Shop.Cache', 'Keep INFO and above');
  await expect(saving).toHaveText('The config saves 75 KB (75%). The log would be 25 KB instead of 100 KB.');

  await page.getByRole('tab', { name: 'Flow' }).click();
  await expect(studio.logger('Shop.Orders')).toContainText('25%');
  await expect(studio.logger('Shop')).toContainText('100% 25%');
  await studio.pick(/^Level of Shop.Orders/, 'WARN');
  await page.getByRole('tab', { name: 'Replay' }).click();
  await expect(saving).toContainText('saves 100 KB (100%)');

  await studio.button('Forecast with this load').click();
  await expect(studio.region('Forecast')).toBeVisible();
});

test('lines that do not fit are shown, and a typed pattern reads them', async ({ studio, page }) => {
  await page.getByRole('tab', { name: 'Replay' }).click();
  const buffer = Buffer.from('<b>cut</b>\r\nWARN|Größe\r\n', 'utf16le');
  await studio.chooseFile(() => studio.button('Choose a log').click(), {
    name: 'other.log',
    mimeType: 'text/plain',
    buffer,
  });

  const replay = studio.region('Replay');
  await replay.getByLabel('Pattern of the log').fill('%p|%m%n');
  await page.keyboard.press('Enter');
  await expect(replay.getByRole('list', { name: 'Lines that do not fit' })).toHaveText('1<b>cut</b>');
  await expect(replay).toContainText('The pattern lacks the logger');

  await studio.button('Add a sample to Events').click();
  await expect(studio.region('Events').getByRole('option', { name: 'Größe' })).toBeVisible();
});
