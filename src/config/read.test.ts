import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { mailRefusal } from './mail-settings';
import { nextBoundary } from './roll-period';

test.each([
  ['debug="true"', true],
  ['debug="true" configDebug="false"', false],
  ['debug="false" configDebug="true"', true],
])('with %s, internal debugging is %s, since log4net reads configDebug last', (attributes, debug) => {
  expect(loadOrThrow(`<log4net ${attributes} />`).configuration.debug).toBe(debug);
});

test.each([
  ['netfx', undefined],
  ['net', 'smtpHost'],
] as const)('on %s, with <mailSettings> and no smtpHost, the setting at fault is %s', (runtime, setting) => {
  const text = `<configuration><system.net><mailSettings /></system.net><log4net>
    <appender name="A" type="log4net.Appender.SmtpAppender"><to value="a@example.com" /><from value="b@example.com" /></appender>
  </log4net></configuration>`;
  const { configuration, host } = loadOrThrow(text, { runtime });
  expect(mailRefusal(configuration.appenders[0]!, host)?.setting).toBe(setting);
});

test('a week ends at the start of Sunday', () => {
  const sunday = Date.UTC(2026, 2, 15);
  expect(nextBoundary(sunday - 1, 'week')).toBe(sunday);
  expect(nextBoundary(sunday, 'week')).toBe(Date.UTC(2026, 2, 22));
});
