import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../engine/scenario';
import { resultOf } from '../engine/testing/result';
import { checkText } from '../rules/check';
import { FROM_THE_MANUAL } from './examples/manual';
import { RECIPES } from './examples/recipes';

const ALL = [...RECIPES, ...FROM_THE_MANUAL];

const faultsOf = (...input: Parameters<typeof checkText>) =>
  checkText(...input).flatMap(({ severity, code }) => (severity === 'hint' ? [] : code));

test.each(ALL)('$id raises only the fault that it is about', ({ id, text, host, fileName }) => {
  for (const log4net of ['2', '3'] as const)
    for (const os of ['windows', 'linux'] as const)
      expect(faultsOf(text, { ...host, log4net, os }, fileName)).toEqual(
        id === 'faulty-evaluator' ? ['unknown-type'] : [],
      );
});

test('the first visit raises no warning', () => {
  expect(faultsOf(readFileSync('src/studio/store/example.config', 'utf8'))).toEqual([]);
});

const [cart, placed, low, declined] = ['Cart loaded', 'Order 17 placed', 'Stock is low', 'Card declined'];

/** What each recipe promises: the messages in each place. The exact bytes are among the recorded cases. */
const PROMISES: Record<string, Record<string, string[]>> = {
  'daily-files': {
    'app.2026-03-14.log': ['Order 1 placed', 'Order 2 placed'],
    'app.2026-03-15.log': ['Order 3 placed', 'Order 4 placed'],
    'app.log': ['Order 5 placed'],
  },
  'bounded-disk': { 'app.log': [placed, low, declined] },
  'error-file': { 'app.log': [placed, low, declined], 'errors.log': [declined] },
  'silence-library': { stdout: [cart, 'No cache is set'] },
  'mail-lead-up': { 'mail 1': [cart, placed, low, declined] },
  container: { stdout: [placed, low], stderr: [declined] },
  'audit-file': { 'app.log': [placed], 'audit.log': ['Price of item 4 changed'] },
  'drop-health-checks': { stdout: ['GET /cart 200', 'GET /health 503'] },
  'request-id': { stdout: ['[a41f] Checkout started', '[07c2] Search started', '[a41f] Checkout done'] },
  'debug-on-error': { stdout: [placed, low, declined], 'detail.log': [cart, placed, low, declined] },
  'coloured-console': { stdout: [cart, placed, low, declined] },
};

test.each(RECIPES)('$id does what it says', ({ id, text, host, steps }) => {
  const { stdout, stderr, files, mail } = resultOf(text, parseScenario({ host, steps }));
  const outputs = [
    ...Object.entries({ stdout, stderr }),
    ...Object.entries(files).map(([path, content]) => [path.replace(/.*[\\/]/, ''), String(content)]),
    ...mail.map(({ body }, index) => [`mail ${index + 1}`, body]),
  ];
  const messagesIn = (output = '') => [...output.matchAll(/[A-Z]{4,5} +(?:\S+ - )?(.*)/g)].map((line) => line[1]);
  const found = outputs.filter(([, output]) => output).map(([place, output]) => [place, messagesIn(output)]);
  expect(Object.fromEntries(found)).toEqual(PROMISES[id]);
});

test('no two examples share an id', () => {
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
});
