import { expect, test } from 'vitest';
import { pack, unpacker } from './packing';

interface Sample {
  kept: number[];
  changed: { text: string };
  optional?: string;
}

test('a field that has not changed is the same object, and one that is gone is gone', () => {
  const unpack = unpacker<Sample>();
  const first = unpack(pack<Sample>({ kept: [1], changed: { text: 'a' }, optional: '' }));
  const second = unpack(pack<Sample>({ kept: [1], changed: { text: '\ud800' }, optional: undefined }));
  expect(first).toEqual({ kept: [1], changed: { text: 'a' }, optional: '' });
  expect(second).toStrictEqual({ kept: [1], changed: { text: '\ud800' } });
  expect(second.kept).toBe(first.kept);
});
