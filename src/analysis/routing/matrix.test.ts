import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, config, filter, layout, refs, set } from '../../rules/testing/checking';
import { matrixOf } from './matrix';
import { asCsv, asMarkdown } from './matrix-tables';

const quiet =
  filter('LevelMatch', { levelToMatch: 'FATAL' }) +
  filter('StringMatch', { stringToMatch: 'ping', acceptOnMatch: false });
const { configuration, host } = loadOrThrow(
  config(
    appender('A', 'Console') + appender('B|=', 'Console', quiet + layout()),
    `<root>${set({ level: 'WARN' })}${refs('A')}</root><logger name="Shop">${set({ level: 'DEBUG' })}${refs('A', 'B|=')}</logger>`,
  ),
);

test('a cell gives the levels, the duplicates and what they depend on', () => {
  expect(asMarkdown(matrixOf(configuration, host, ['Shop.Api'])).split('\n')).toEqual([
    '| Logger | A | B\\|= |',
    '| --- | --- | --- |',
    '| root | WARN and above | – |',
    '| Shop | all levels twice | DEBUG to ERROR (depends on the message); FATAL |',
    '| Shop.Api | all levels twice | DEBUG to ERROR (depends on the message); FATAL |',
    '',
  ]);
});

test('a name stays text in CSV', () => {
  expect(asCsv(matrixOf(configuration, host, ['=SUM(A1,"x")']))).toContain(`"'=SUM(A1,""x"")",WARN and above,\r\n`);
});
