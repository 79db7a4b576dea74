import { expect, test } from 'vitest';
import { nameFirst } from './name-first';

test.each([
  ['logs/app.log', 'logs/app.log'],
  ['C:\\ProgramData\\Shop\\Orders\\Logs\\app.log.1', 'app.log.1 in C:\\ProgramData\\Shop\\Orders\\Logs'],
  ['/var/lib/shop/orders/logs/app.log', 'app.log in /var/lib/shop/orders/logs'],
  ['a-long-name-that-has-no-folder.log', 'a-long-name-that-has-no-folder.log'],
])('%s is shown as %s', (path, shown) => {
  expect(nameFirst(path)).toBe(shown);
});
