import { expect, test } from 'vitest';
import { parseSpan, spanText } from './spans';

test.each([
  ['30', '30 days'],
  ['1y', '1 year'],
  ['1.5d', '36 hours'],
  ['300w', '2100 days'],
  ['90min', '90 minutes'],
  ['0.5s', '0.5 seconds'],
])('%s is shown as %s, which reads back', (typed, shown) => {
  expect(spanText(parseSpan(typed)!)).toBe(shown);
  expect(parseSpan(shown)).toBe(parseSpan(typed));
});
