import { expect, test } from 'vitest';
import { countAxis, elapsedText, sizeAxis, timeAxis, type Axis } from './axes';

const DAY = 86_400_000;
const spelled = ({ ticks, unit }: Axis) => `${ticks.map(({ label }) => label).join(' ')} ${unit}`.trim();

test('an axis has round ticks in a unit that suits it', () => {
  expect(spelled(sizeAxis(57 * 2 ** 20))).toBe('0 20 40 60 MB');
  expect(spelled(sizeAxis(2 ** 31))).toBe('0 1000 2000 3000 MB');
  expect(spelled(countAxis(6))).toBe('0 2 4 6');
  expect(spelled(countAxis(190_000))).toBe('0 50 100 150 200 thousands');
  expect(spelled(timeAxis(30 * DAY))).toBe('0 10 20 30 days');
  expect(elapsedText(DAY, timeAxis(30 * DAY))).toBe('1 day');
});

test('an axis of nothing still has a length', () => {
  expect([sizeAxis(0).end, countAxis(0).end, timeAxis(0).end]).toEqual([1, 1, 1]);
});
