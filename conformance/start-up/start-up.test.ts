import { describe, expect, test } from 'vitest';
import { builds } from '../builds';
import { casesOf, copyCases, csharpOf, predict, projectLines } from './cases';
import recorded from './recorded.json';

describe.each(builds)('%s', (build) => {
  test.each(casesOf(build))('$name', (given) => {
    const { csharp, lines } = recorded[build][given.name];
    const predicted = predict(given, build);
    const { attribute, code } = csharpOf(predicted);
    expect(`${attribute}\n${code}`.trim(), 'The snippet has changed: record again.').toBe(csharp);
    expect(lines).not.toContain('crashed');

    const verdict = lines.includes('open:before')
      ? 'loaded'
      : lines.includes('other:before')
        ? 'overlaid'
        : 'not-loaded';
    expect(predicted).toMatchObject({ verdict, reloads: lines.includes('changed:after') });
    expect(predicted.findings.some(({ severity }) => severity === 'error')).toBe(verdict === 'not-loaded');
    if (given.setup.form === 'basic') expect(predicted.basic.lines).toEqual([`${lines[0]}\n`]);
  });
});

test.each(copyCases)('the project-file lines copy the file: $name', (given) => {
  expect(recorded.copies[given.name]).toEqual({ lines: projectLines(given), isCopied: true });
});
