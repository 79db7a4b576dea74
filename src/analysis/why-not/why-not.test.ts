import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { resultOf } from '../../engine/testing/result';
import { appender, config, filter, layout, log, refs, set } from '../../rules/testing/checking';
import { applyEdits } from '../../xml/range';
import { whyNot } from '../..';

const EVENT = log('hello', 'DEBUG', 'Shop.Orders');
const screen = (body = '') => appender('A', 'Console', body + layout('%m'));
const root = (level: string) => `<root>${set({ level })}${refs('A')}</root>`;

function remedies(text: string) {
  return whyNot(loadOrThrow(text), EVENT.log, 'A');
}

test.each([
  [config(screen(), root('INFO')), ['Set the level of Shop.Orders to DEBUG.']],
  [
    config(screen(set({ threshold: 'WARN' })), root('INFO')),
    ['Set the level of Shop.Orders to DEBUG.', 'Lower the threshold of A to DEBUG.'],
  ],
  [config(screen(filter('LevelRange', { levelMin: 'WARN' }))), ['Set levelMin in the filter of A to DEBUG.']],
  [config(screen(), `${root('ALL')}<logger name="Shop" additivity="false" />`), ['Attach A to Shop.Orders.']],
  [config(screen(), ''), ['Attach A to Shop.Orders.']],
  [
    config(screen().replace('ConsoleAppender', 'ConsolAppender')),
    ['Use log4net.Appender.ConsoleAppender (unknown-type).'],
  ],
])('case %#: every remedy gets the event there', (text, first) => {
  const found = remedies(text);
  expect(found[0]?.steps).toEqual(first);
  for (const { edits } of found)
    expect(resultOf(applyEdits(text, edits), { version: 1, steps: [EVENT] }).stdout).toBe('hello');
});

test('each remedy says what else it lets through', () => {
  expect(remedies(config(screen(), root('WARN'))).map(({ effects }) => effects)).toEqual([
    ['From Shop.Orders, A gains DEBUG, INFO.'],
    ['From every logger, A gains DEBUG, INFO.'],
  ]);
});

test('an event that gets there needs none', () => {
  expect(remedies(config(screen()))).toEqual([]);
});
