import { expect, test } from 'vitest';
import { isLog } from './is-log';

test.each([
  ['shop.log', 'INFO Shop - <log4net>', true],
  ['shop.log.3', '<14>Shop started', true],
  ['shop.xml', '<log4net:event logger="Shop" level="INFO">', true],
  ['config.txt', Buffer.from('\ufeff<log4net>', 'utf16le'), false],
  ['broken.config', 'log4net>', false],
])('%s', async (name, content, expected) => {
  expect(await isLog(new File([content], name))).toBe(expected);
});
