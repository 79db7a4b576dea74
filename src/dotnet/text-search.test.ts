import { describe, expect, it } from 'vitest';
import { FRAMEWORK, MONO, NET_WINDOWS } from './testing/platforms';
import { indexOfCulture } from './text-search';

describe('indexOfCulture', () => {
  it('counts in the text as it was given', () => {
    expect(indexOfCulture('é😀 pass\xadword', 'password', NET_WINDOWS)).toBe(4);
  });

  it('takes ß for ss on .NET Framework, but only as a whole', () => {
    const found = (sought: string) =>
      [FRAMEWORK, MONO, NET_WINDOWS].map((platform) => indexOfCulture('Maß', sought, platform));
    expect(found('ss')).toEqual([2, 2, -1]);
    expect(found('Mas')).toEqual([-1, 0, -1]);
  });
});
