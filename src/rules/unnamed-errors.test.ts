import { expect, test } from 'vitest';
import { play } from '../analysis/run/play';
import { loadOrThrow } from '../engine/load';
import type { Step } from '../engine/scenario';
import { checkText } from './check';
import { unnamedErrors } from './unnamed-errors';

function errorsOf(settings: string, { comment = '', isChecked = true } = {}) {
  const text = `<log4net>${comment}<appender name="A" type="log4net.Appender.ConsoleAppender">${settings}</appender>
    <root><appender-ref ref="A" /></root></log4net>`;
  const steps: Step[] = [{ log: { logger: 'L', level: 'INFO', message: 'm' }, repeat: 2 }];
  const { configuration, simulation } = play(loadOrThrow(text), { version: 1, steps });
  return unnamedErrors(configuration, simulation.notices, isChecked ? checkText(text) : []);
}

test('an error of the run is listed once, unless a diagnostic accounts for it or a comment silences it', () => {
  expect(errorsOf('', { isChecked: false })).toMatchObject([{ code: 'fails-to-write', severity: 'error' }]);
  expect(errorsOf('')).toEqual([]);
  expect(errorsOf('', { isChecked: false, comment: '<!-- log4net-studio-ignore fails-to-write -->' })).toEqual([]);
});

test('an error in reading the config is left to the rules', () => {
  expect(errorsOf('<layout type="log4net.Layout.SimpleLayout" /><nope value="1" />', { isChecked: false })).toEqual([]);
});
