import { expect, test } from 'vitest';
import firstVersion from './samples/workspace-1.json';
import { migrate } from './versions';
import { readWorkspace } from './workspace';

test('the frozen sample of version 1 opens whole, with its bytes as text or as bytes', () => {
  const record = {
    ...firstVersion,
    file: { ...firstVersion.file, bytes: new TextEncoder().encode('\ufeff<log4net />') },
  };
  expect(readWorkspace(firstVersion)).toEqual({ record });
  expect(readWorkspace(record)).toEqual({ record });
});

test.each([
  [null, 'it has no version'],
  [{ ...firstVersion, version: 2 }, 'a later log4net-studio'],
  [{ ...firstVersion, text: 5 }, 'text is not valid'],
  [{ ...firstVersion, changed: 1e300 }, 'changed is not valid'],
  [{ ...firstVersion, file: { ...firstVersion.file, encoding: { name: '?', bom: false } } }, 'file.encoding.name'],
  [{ ...firstVersion, scenario: { steps: [{ wait: -1 }] } }, 'steps[0].wait'],
])('unreadable record %# says why', (stored, reason) => {
  expect(readWorkspace(stored)).toEqual({ reason: expect.stringContaining(reason) });
});

test('migrations run in order, from the version of the data', () => {
  const steps = [(data: object) => ({ ...data, a: 1, b: 1 }), (data: object) => ({ ...data, b: 2 })];
  expect(migrate({ version: 1 }, steps)).toEqual({ version: 3, a: 1, b: 2 });
  expect(migrate({ version: 2 }, steps)).toEqual({ version: 3, b: 2 });
  expect(migrate({ version: 3 }, steps)).toEqual({ version: 3 });
});
