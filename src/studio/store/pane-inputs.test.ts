import { expect, test } from 'vitest';
import { read } from '../../views/queries/workspaces';

const record = {
  version: 1,
  revision: 'page:1',
  changed: 0,
  file: { name: 'log4net.config', text: '<log4net />', encoding: { name: 'UTF-8', bom: false } },
  text: '<log4net />',
  scenario: { version: 1, steps: [] },
};
const inputs = {
  load: { perSecond: 2, messageSize: 0, period: 1000, mix: [{ logger: 'Shop', level: 'INFO', weight: 1 }] },
  setup: { application: 'aspnet', form: 'watch', file: 'a.config', isRelative: true },
  matrixRows: ['__proto__'],
};

async function inputsOf(stored: object) {
  const reading = await read(stored);
  if ('reason' in reading) throw new Error(reading.reason);
  return reading.record.inputs;
}

test('a record gives back what the panes were told', async () => {
  expect(await inputsOf({ ...record, inputs })).toEqual(inputs);
});

test('a record without inputs, or with other data in their place, opens with none', async () => {
  for (const stored of [record, { ...record, inputs: null }, { ...record, inputs: 'x' }])
    expect(await inputsOf(stored)).toEqual({});
});

test.each([
  ['load', { ...inputs.load, period: 0 }],
  ['load', { ...inputs.load, mix: [{ logger: 'Shop', level: 'INFO', weight: -1 }] }],
  ['setup', { application: 'constructor', form: 'watch' }],
  ['matrixRows', [1]],
])('a damaged %s is dropped alone', async (part, damaged) => {
  expect(await inputsOf({ ...record, inputs: { ...inputs, [part]: damaged } })).toEqual({
    ...inputs,
    [part]: undefined,
  });
});
