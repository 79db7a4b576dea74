import { describe, expect, it } from 'vitest';
import { ANSWERS } from './testing/answers';
import { compareRows, recordedRows, type Topic } from './testing/recorded';

/** How many recorded answers are declined or known to differ, so that neither number can grow unnoticed. */
const EXCUSED: Record<'net' | 'netfx', Partial<Record<Topic, number>>> = {
  net: { regex: 96, xml: 3 },
  netfx: { search: 3, encode: 28, regex: 95, xml: 3 },
};

describe.each(['net', 'netfx'] as const)('on %s', (runtime) => {
  it.each(Object.keys(ANSWERS) as Topic[])('gives the recorded answers for %s', (topic) => {
    const rows = recordedRows(topic);
    const { differences, known, declined } = compareRows(topic, rows, runtime);
    expect(rows.length).toBeGreaterThan(20);
    expect(differences).toEqual([]);
    expect(known + declined).toBe(EXCUSED[runtime][topic] ?? 0);
  });
});
