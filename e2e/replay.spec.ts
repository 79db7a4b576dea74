import { appendFile, utimes, writeFile } from 'node:fs/promises';
import { consoleConfig, expect, test, type Studio } from './studio';

test.use({ defersEditor: true });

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

test('the pattern of a growing log is inferred, and a cut name cannot be silenced', async ({ studio, page }, info) => {
  const path = info.outputPath('growing.log');
  const lines = `2026-03-14 09:26:53,000 [1] INFO  Shop.Cache           - hit
2026-03-14 09:26:54,000 [12] DEBUG teways.Cards.Gateway - paid
`;
  await writeFile(path, lines.repeat(50));
  await studio.open(consoleConfig('%m%n'));
  await page.getByRole('tab', { name: 'Replay' }).click();
  const chooser = page.waitForEvent('filechooser');
  await studio.button('Choose a log').click();
  await (await chooser).setFiles(path);

  const replay = studio.region('Replay');
  const pattern = replay.getByLabel('Pattern of the log');
  await expect(pattern).toHaveValue('%date [%thread] %-5level %-20logger - %message%newline');
  await expect(replay).toContainText('This pattern was inferred');
  await expect(studio.button('Silence Shop.Cache')).toBeVisible();
  await expect(replay.getByRole('row', { name: '…teways.Cards.Gateway' })).toContainText('Cut name');

  await appendFile(path, lines);
  await pattern.fill('%date [%thread] %-5level %message%newline');
  await page.keyboard.press('Enter');
  await expect(replay).toContainText('The pattern lacks the logger');
  await expect(replay).toContainText('100 events');
});

test('a log that changed before it could be read gets a message that says so', async ({ studio, page }, info) => {
  const path = info.outputPath('busy.log');
  await writeFile(path, LOG);
  const input = await page.evaluateHandle(() => Object.assign(document.createElement('input'), { type: 'file' }));
  await input.evaluate((element) => document.body.append(element));
  await input.asElement().setInputFiles(path);
  // The browser notes the file's time when it is first asked for its size.
  expect(await input.evaluate(({ files }) => files?.[0]?.size)).toBe(LOG.length);
  await appendFile(path, LOG);
  await utimes(path, new Date(), new Date(Date.now() + 60_000));

  const dataTransfer = await input.evaluateHandle(({ files }) => {
    const transfer = new DataTransfer();
    for (const file of files ?? []) transfer.items.add(file);
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(studio.region('Replay')).toContainText('busy.log is still being written');
});
