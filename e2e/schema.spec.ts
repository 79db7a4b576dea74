import { readFile } from 'node:fs/promises';
import { expect, test } from './studio';

test.use({ defersEditor: true });

test('the XML schema can be downloaded', async ({ studio, page }) => {
  await studio.button('More ways to save').click();
  const started = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Download the XML schema' }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe('log4net.xsd');
  expect(await readFile(await download.path(), 'utf8')).toContain('<xs:element name="log4net"');
});
