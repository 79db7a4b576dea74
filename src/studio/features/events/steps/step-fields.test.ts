import { expect, it } from 'vitest';
import { parseScenario } from '../../../../engine/scenario';
import { editedStep, sectionsOf, textOf } from './step-fields';

const [STEP] = parseScenario({
  steps: [
    {
      log: {
        logger: 'A',
        level: 'INFO',
        message: 'a\r\nb',
        object: { type: 'T', entries: [[1, null]] },
        properties: JSON.parse('{ "__proto__": "x", "a=b": " c\\nd" }'),
        logicalProperties: { user: 'ada' },
        ndc: ['', '["x"]'],
        stacks: { empty: [] },
        logicalStacks: { scope: ['a', 'b'] },
        exception: { message: 'boom' },
      },
      every: 90_000,
      expect: [{ appender: 'A1' }],
    },
  ],
}).steps;
const FIELDS = sectionsOf(STEP).flatMap(([, fields]) => fields);
const typed = (label, text) => editedStep(STEP, new Map([[FIELDS.find((field) => field.label === label), text]]));

it('reads back every value as it shows it', () => {
  for (const field of FIELDS.filter((one) => textOf(STEP, one) !== '')) {
    const value = field.path.reduce((part, key) => part[key], STEP);
    expect(JSON.stringify(field.read(textOf(STEP, field).replaceAll('\r', ''), value))).toBe(JSON.stringify(value));
  }
});

it('changes only what was typed', () => {
  expect(typed('Every', '2 hours')).toEqual({ ...STEP, every: 7_200_000 });
  expect(typed('Exception message', '')).toEqual({ ...STEP, log: { ...STEP.log, exception: undefined } });
});

it.each(['soon', '-1', '2 months'])('names the field that holds %s', (text) => {
  expect(() => typed('Every', text)).toThrow('Every: Write a number');
});
