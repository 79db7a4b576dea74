// Holds the database rules to what PostgreSQL did. It needs neither PostgreSQL nor .NET.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAJORS } from '../../src/catalog/releases';
import { checkText } from '../../src/rules/check';
import { databaseCases, EVENTS } from './cases';

const recorded = JSON.parse(readFileSync(new URL('recorded.json', import.meta.url), 'utf8')) as Record<
  string,
  Record<string, number>
>;
const cases = databaseCases('Host=127.0.0.1');

describe.each(MAJORS)('log4net %s', (log4net) => {
  const rows = recorded[log4net] ?? {};

  test('every case is recorded', () => {
    expect(Object.keys(rows).sort()).toEqual(cases.map(({ name }) => name).sort());
  });

  test.each(cases)('$name is reported exactly if it loses rows', ({ name, text, code }) => {
    // When the connection drops, the event that finds it broken is lost whatever the config says.
    const atBest = name.startsWith('dropped-') ? EVENTS - 1 : EVENTS;
    const found = checkText(text, { log4net, runtime: 'net', os: 'linux' }).map((one) => one.code);
    expect(found.length > 0).toBe((rows[name] ?? 0) < atBest);
    expect(found.filter((one) => one !== 'prepared-without-parameters')).toEqual(code ? [code] : []);
  });
});
