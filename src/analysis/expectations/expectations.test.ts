import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { parseScenario } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import { appender, config, layout, log, refs, set } from '../../rules/testing/checking';
import { checkExpectations } from './expectations';

const { configuration, host } = loadOrThrow(
  config(
    appender('A', 'Console') +
      appender('Errors', 'Console', set({ threshold: 'ERROR' }) + layout()) +
      appender('Buffer', 'BufferingForwarding', refs('Late')) +
      appender('Late', 'Console'),
    `<root>${refs('A', 'Errors', 'Buffer')}</root>`,
  ),
);

function messageOf(expectation: object, ...later: object[]) {
  const scenario = parseScenario({ steps: [{ ...log('order {n}'), repeat: 2, expect: [expectation] }, ...later] });
  const [verdict] = checkExpectations(scenario, simulate(configuration, scenario, host));
  return verdict!.passed ? 'passed' : verdict!.message;
}

test.each([
  [{ appender: 'A', times: 1, text: 'order {n}\n' }, 'passed'],
  [{ appender: 'Errors', times: 0 }, 'passed'],
  [{ appender: 'Late' }, 'passed'],
  [{ appender: 'Errors' }, 'Expected that INFO from Shop reaches Errors, but it never does.'],
  [{ appender: 'A', times: 0 }, 'Expected that INFO from Shop never reaches A, but it gets there once.'],
  [
    { appender: 'A', text: 'order 1' },
    'Expected that INFO from Shop reaches A and prints "order 1", but it prints "order 2\\n".',
  ],
])('%j', (expectation, message) => {
  expect(messageOf(expectation)).toBe(message);
});

test('what a crash loses has not arrived', () => {
  expect(messageOf({ appender: 'Late' }, { restart: 'crash' })).toContain('never does');
});
