import { expect, test } from 'vitest';
import { checkText } from '../src/rules/check';
import { hostOf } from './builds';
import { readCases } from './case-file';
import { starterCases } from './starters';

const recordings = new Map(readCases('starters').map((recorded) => [recorded.name, recorded]));

test.each(starterCases())('a new $name loads cleanly', ({ name, config, builds, os }) => {
  const recorded = recordings.get(name);
  expect(config, 'record it again: npx tsx conformance/record-starters.ts').toBe(recorded?.config);
  for (const build of builds) {
    expect(recorded?.expected.has(build), build).toBe(true);
    expect(recorded?.expected.get(build)?.errors ?? [], build).toEqual([]);
    const faults = checkText(config, { ...hostOf(build), os }).filter(({ severity }) => severity !== 'hint');
    // No setting can give this appender its code page on .NET.
    const isDoomed = name === 'ColoredConsoleAppender' && hostOf(build).runtime === 'net';
    expect(
      faults.map(({ code }) => code),
      build,
    ).toEqual(isDoomed ? ['console-needs-code-page'] : []);
  }
});
