import { expect, test } from 'vitest';
import { isStackOverflow } from './stack-overflow';

test('a full stack is known by the error of each browser, and other errors are not', () => {
  expect(isStackOverflow(new RangeError('Maximum call stack size exceeded'))).toBe(true);
  expect(isStackOverflow(Object.assign(new Error('too much recursion'), { name: 'InternalError' }))).toBe(true);
  expect(isStackOverflow(new TypeError('too much recursion'))).toBe(false);
});
