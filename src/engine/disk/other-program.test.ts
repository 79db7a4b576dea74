// What log4net does with a held file is recorded in conformance/cases/held-files.yaml.
import { expect, test } from 'vitest';
import { parseScenario } from '../scenario';
import { appender, layout, log, play, refs } from '../testing/play';

const config = `${appender('A', 'File', `<file value="a.log" />${layout('%m%n')}`)}<root>${refs('A')}</root>`;

test.each([
  [{ hold: 'b.log' }, 'windows', 'there is no file C:\\app\\b.log'],
  [
    { hold: 'a.log', share: 'read' },
    'windows',
    'log4net has a.log open, so a program that forbids writing cannot open it',
  ],
  [{ letGo: 'a.log' }, 'windows', 'no other program holds a.log'],
  [{ hold: 'a.log' }, 'linux', 'on Linux, a program that reads a file hinders nobody'],
])('%j changes nothing on %s, and says why', (step, os, reason) => {
  const simulation = play(config, [log('x'), step], { os });
  expect([...simulation.idleSteps]).toEqual([[1, reason]]);
  expect(simulation.notices).toMatchObject([{ severity: 'note', message: `Step 2 changes nothing: ${reason}.` }]);
});

test.each([
  [{ hold: ' ' }, 'steps[0].hold must be the path of a file'],
  [{ hold: 'a.log', share: 'all' }, 'steps[0].share must be "none" or "read"'],
  [{ letGo: 'a.log', share: 'read' }, 'steps[0].share is not a known field'],
])('%j is refused', (step, message) => {
  expect(() => parseScenario({ steps: [step] })).toThrow(message);
});
