import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, config, layout, set } from '../../rules/testing/checking';
import { diffOf } from './diff';
import { reportLines } from './report';

function sides(text: string, ...builds: string[]) {
  return builds.map((build) => {
    const [log4net, runtime = 'netfx'] = build.split('-');
    return { name: 'a.config', ...loadOrThrow(text, { log4net, runtime }) };
  });
}
const changes = (text: string, from: string, to: string) => diffOf(...sides(text, from, to)).changes;
const about = (behaviour: string, text: string, from: string, to: string) =>
  changes(text, from, to).find((change) => change.behaviour === behaviour);

const lock = (model: string) => `<lockingModel type="log4net.Appender.FileAppender+${model}"/>`;
const rolling = (body = '') =>
  config(
    appender('A', 'RollingFile', set({ file: 'a.log', rollingStyle: 'Size', maxSizeRollBackups: 3 }) + layout() + body),
  );
const SCREEN = config(appender('A', 'Console'));

test('a row is reported with the release in which it comes or goes, in either direction', () => {
  const text = rolling(lock('InterProcessLock'));
  const lead = (from: string, to: string) => about('interProcessLockStopsAtRoll', text, from, to)?.text.split(':')[0];
  expect(lead('2.0.3', '3')).toBe('Gone in 2.0.4');
  expect(lead('3', '2.0.3')).toBe('Back (gone in 2.0.4)');
  expect(lead('2.0.5', '3')).toBeUndefined();
  expect(about('hasNoLock', rolling(lock('NoLock')), '2', '3')).toMatchObject({
    text: 'New in 2.0.16: There is the locking model NoLock. (A)',
    weight: 'major',
    appenders: ['A'],
  });
});

test('a row says when it is the runtime’s doing, and when it was not recorded', () => {
  expect(about('hasEventLog', config(appender('A', 'EventLog')), '3', '3-net').text).toMatch(/^Not on \.NET: /);
  const kept = rolling(set({ preserveLogFileNameExtension: true }));
  expect(about('hasPreservedExtension', kept, '1.2.10', '2.0.8').text).toContain('not recorded');
});

test('what the config cannot meet is not reported', () => {
  expect(changes(SCREEN, '2.0.8', '2.0.13')).toEqual([]);
  expect(changes(rolling(), '2', '2.0.12')).toEqual([]);
  expect(about('interProcessLockStopsAtRoll', rolling(lock('MinimalLock')), '2.0.3', '3')).toBeUndefined();
  const unused = SCREEN.replace('<root', `${appender('B', 'File', set({ file: 'b' }) + lock('NoLock'))}<root`);
  expect(about('hasNoLock', unused, '2', '3')).toBeUndefined();
});

test('what loses logs comes first, and rare cases are folded away unless they are all that there is', () => {
  const report = (text: string, folds: boolean) => {
    const configs = sides(text, '3.1.0', '3');
    return reportLines(...configs, diffOf(...configs), folds).join('\n');
  };
  const weights = changes(rolling(), '3.1.0', '3').map(({ weight }) => weight);
  expect([...new Set(weights)]).toEqual(['major', 'minor', 'rare']);
  expect(report(rolling(), true)).not.toContain('appendToFile');
  expect(report(rolling(), false)).toMatch(/In rare cases:[^]*appendToFile/);
  expect(report(SCREEN, true)).toMatch(/only in rare cases[^]*surrogate/);
});

test('the mark for a layout that is not simulated is no change, in whatever encoding', () => {
  const text = config(appender('A', 'File', `${set({ file: 'a.log' })}<layout type="Shop.JsonLayout, Shop"/>`));
  expect(changes(text, '2', '3').filter(({ kind }) => kind !== 'release')).toEqual([]);
});
