import { expect, test } from 'vitest';
import { perform } from '../tasks';

const progress = { watch() {}, beat() {}, reach() {}, print() {} };
const config = { name: 'a.config', bytes: new TextEncoder().encode('<log4net><root/></log4net>') };
const INPUTS = {
  run: { config, format: 'json' },
  explain: { config, event: { logger: 'Shop', level: 'INFO', message: 'Hello' }, json: true },
  forecast: { config, load: { perSecond: 1, period: 1000 }, json: true },
  graph: { config, format: 'svg', scheme: 'light' },
  diff: { before: config, after: config, newTarget: {}, json: true },
};

test.each(Object.entries(INPUTS))('%s says on standard error that a build was not recorded', (task, input) => {
  const complaint = (target) => perform({ task, input: { ...input, target } }, progress).complaint;
  expect(complaint({ log4net: '2.0.15' })).toMatch(/2\.0\.15 was not recorded.*2\.0\.17/);
  expect(complaint({ log4net: '2.0.3', runtime: 'net' })).toContain('no assembly for .NET');
  expect(complaint({ log4net: '2.0.3' })).toBeUndefined();
  expect(complaint({ log4net: '2' })).toBeUndefined();
});
