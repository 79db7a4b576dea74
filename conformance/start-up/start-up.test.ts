import { describe, expect, test } from 'vitest';
import { identityOf } from '../../src/catalog/assembly-versions';
import { builds, hostOf } from '../builds';
import { casesOf, copyCases, csharpOf, playProbe, predict, projectLines, startUpBuilds } from './cases';
import recorded from './recorded.json';

describe.each(startUpBuilds)('%s', (build) => {
  test.each(casesOf(build))('$name', (given) => {
    const { csharp, lines } = recorded[build as '3.6.0-net'][given.name];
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

    // A run shows what the open file and BasicConfigurator print. It does not know the other file.
    const probed = lines.filter((line) => /(before|after)$/.test(line) && !line.startsWith('other:'));
    const played = playProbe(given, build);
    // The probe hosts a site without the part of ASP.NET that restarts it.
    if (predicted.reading === 'restarts') expect(played[0]).toBe(probed[0]);
    else if (verdict !== 'overlaid') expect(played).toEqual(probed);
  });
});

test.each(copyCases)('the project-file lines copy the file: $name', (given) => {
  expect(recorded.copies[given.name]).toEqual({ lines: projectLines(given), isCopied: true });
});

test.each(builds)('the full name of the assembly of %s', (build) => {
  const identities: Partial<Record<string, string>> = recorded.identities;
  expect(`log4net, ${identityOf(hostOf(build).log4net)}`).toBe(identities[build]);
});
