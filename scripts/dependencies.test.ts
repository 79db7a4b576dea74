import { expect, test } from 'vitest';
import { runsOn } from './dependencies.js';

test('a package that was installed from WSL does not run on Windows', () => {
  const packages = [{ os: ['linux'] }, { os: ['!win32'] }, { os: ['win32'] }, { os: ['!darwin'] }, {}];
  expect(packages.map((entry) => runsOn('win32', entry))).toEqual([false, false, true, true, true]);
});
