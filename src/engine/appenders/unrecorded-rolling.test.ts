import { expect, test } from 'vitest';
import type { Release } from '../../catalog/releases';
import { appender, config, layout, set } from '../../rules/testing/checking';
import { loadOrThrow } from '../load';
import type { Step } from '../scenario';
import { simulate } from '../simulate';

// These releases have no recordings, so the expectations rest on their source.
const LOG: Step = { log: { logger: 'Shop', level: 'INFO', message: 'line' } };
const DAY = 86_400_000;

function play(log4net: Release, values: object, steps: Step[], extra = '') {
  const text = config(appender('A', 'RollingFile', set({ file: 'a.log', ...values }) + extra + layout()));
  const { configuration, host } = loadOrThrow(text, {
    log4net,
    runtime: 'netfx',
    os: 'linux',
    baseDirectory: '/app',
    start: '2026-03-14T09:00:00Z',
  });
  const result = simulate(configuration, { version: 1, steps }, host, { traces: false }).result();
  return {
    names: Object.keys(result.files)
      .map((path) => path.slice('/app/'.length))
      .sort(),
    errors: result.errors,
  };
}

test('1.2.10 does not take the backup of an earlier date for one of its own', () => {
  const values = { maxFileSize: 1, maxSizeRollBackups: 9, countDirection: 1 };
  const steps: Step[] = [LOG, LOG, LOG, LOG, LOG, { wait: DAY }, LOG, { restart: 'clean' }, LOG];
  expect(play('1.2.10', values, steps).names).toContain('a.log.1');
  expect(play('2.0.0', values, steps).names).toContain('a.log.5');
});

test('1.2.9 takes a new number at each opening, and deletes nothing', () => {
  const values = {
    rollingStyle: 'Size',
    maxFileSize: 1,
    maxSizeRollBackups: 1,
    countDirection: 1,
    staticLogFileName: false,
  };
  expect(play('1.2.9', values, [LOG, LOG, { restart: 'clean' }, LOG]).names).toEqual(['a.log.1', 'a.log.2', 'a.log.3']);
});

test('1.2.9 rolls a month after its start', () => {
  const values = { rollingStyle: 'Date', datePattern: '.yyyy-MM' };
  expect(play('1.2.9', values, [LOG, { wait: 30 * DAY }, LOG]).names).toEqual(['a.log']);
  expect(play('1.2.9', values, [LOG, { wait: 31 * DAY }, LOG]).names).toEqual(['a.log', 'a.log.2026-03']);
});

test('2.0.4 reports a roll under InterProcessLock, and carries on', () => {
  const lock = '<lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />';
  const { names, errors } = play('2.0.4', { maxFileSize: 1, maxSizeRollBackups: 9 }, [LOG, LOG, LOG], lock);
  expect(names).toEqual(['a.log', 'a.log.1', 'a.log.2']);
  expect(errors).toEqual([expect.stringContaining('InterProcessLock')]);
});
