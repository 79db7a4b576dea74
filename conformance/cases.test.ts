import { describe, expect, test } from 'vitest';
import { readCases, topics } from './case-file';
import { firstDifference } from './compare';
import { simulate } from './engine';

describe.each(topics())('%s', (topic) => {
  const cases = readCases(topic);

  test('every case is recorded', () => {
    expect(cases.filter(({ expected }) => expected.size === 0).map(({ name }) => name)).toEqual([]);
  });

  for (const recorded of cases)
    test(recorded.name, () => {
      const differences = [...recorded.expected].flatMap(([build, expected]) => {
        const difference = firstDifference(expected, simulate(build, recorded));
        return difference ? [`${build}: ${difference}`] : [];
      });
      expect(differences).toEqual([]);
    });
});
