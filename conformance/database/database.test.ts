// Holds the database rules to what PostgreSQL did. It needs neither PostgreSQL nor .NET.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkText } from '../../src/rules/check';
import type { Code } from '../../src/rules/codes';
import { databaseCases, EVENTS, RELEASES } from './cases';

const recorded = JSON.parse(readFileSync(new URL('recorded.json', import.meta.url), 'utf8')) as Record<
  string,
  Record<string, number>
>;
const cases = databaseCases('Host=127.0.0.1');

/** The codes that tell of a fault of the release. On Linux, 2.0.10 fails on every event that it buffers. */
const faultsOf = (log4net: string): Code[] =>
  log4net === '2.0.10'
    ? ['prepared-without-parameters', 'fails-to-write', 'release-fault']
    : ['prepared-without-parameters'];

describe.each(RELEASES)('log4net %s', (log4net) => {
  const rows = recorded[log4net] ?? {};

  test('every case is recorded', () => {
    expect(Object.keys(rows).sort()).toEqual(cases.map(({ name }) => name).sort());
  });

  test.each(cases)('$name is reported exactly if it loses rows', ({ name, text, code }) => {
    // When the connection drops, the event that finds it broken is lost whatever the config says.
    const atBest = name.startsWith('dropped-') ? EVENTS - 1 : EVENTS;
    const found = checkText(text, { log4net, runtime: 'net', os: 'linux' }).map((one) => one.code);
    expect(found.length > 0).toBe((rows[name] ?? 0) < atBest);
    expect(found.filter((one) => !faultsOf(log4net).includes(one))).toEqual(code ? [code] : []);
  });
});
