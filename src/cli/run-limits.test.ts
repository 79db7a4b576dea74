// The built command on a scenario or a forecast that is past a limit.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { commandWithLittleMemory, file, rolling, section } from './testing/extreme-input';

const { cwd, run } = commandWithLittleMemory();

const logging = (repeat) => ({ log: { logger: 'Shop', level: 'INFO', message: '{n}' }, repeat });
const CENTURY = 100 * 365 * 86_400_000;

it.each([
  ['2000000', file('A0'), { steps: [logging(2_000_001)] }],
  ['250000000 characters', file('A0', '%100000m'), { steps: [logging(1_000_000)] }],
  [`from 0 to ${CENTURY}`, file('A0'), { steps: [{ wait: CENTURY + 1 }] }],
  ['the year 9999', file('A0'), { steps: Array(80).fill({ wait: CENTURY }) }],
  ['100001 backups', rolling(-1), { host: { files: { 'A0.100001': {} } }, steps: [logging(2)] }],
])('run refuses with "%s"', (limit, appender, scenario) => {
  fs.writeFileSync(path.join(cwd, 'a.json'), JSON.stringify(scenario));
  const result = run(['run', '-', '--scenario', 'a.json'], section(appender));
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
});

it.each([
  ['20 years', 1, '--period 21y'],
  ['10000000 events', 1, '--rate 10000001'],
  ['1000000 characters', 1, '--message-size 1000001'],
  ['100000 restarts', 1, '--period 100001min --restart-every 1min'],
  ['forecast is 5000', 5001, '--period 1d'],
])('forecast refuses with "%s"', (limit, backups, options) => {
  const result = run(['forecast', '-', ...options.split(' ')], section(rolling(backups)));
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
});
