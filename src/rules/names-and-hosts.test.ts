// The further forms of the mistakes in names, ports and encodings, and the sound configs that look like them.
import { expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { checkText } from './check';
import type { Code } from './codes';
import { appenderConfig, consoleConfig } from './framework/example-configs';
import { expectFixesToWork, filter, fixed, set } from './testing/checking';

type Values = Parameters<typeof set>[0];

const rolling = (values: Values, more = '') =>
  appenderConfig('RollingFileAppender', set({ file: 'app.log', ...values }), more);

function expectCount(text: string, code: Code, count: number, host?: HostSettings) {
  expect(checkText(text, host).filter((one) => one.code === code)).toHaveLength(count);
  expectFixesToWork(text, code, host);
}

test.each<[Values, number]>([
  [{ file: 'app:1.log' }, 1],
  [{ file: 'logs/aux.log' }, 1],
  [{ file: 'com1/app.log' }, 1],
  [{ datePattern: '.HH:mm', staticLogFileName: false }, 1],
  [{ file: '${LOGS}/app.log', datePattern: '.HH:mm' }, 1],
  [{ datePattern: '.yyyy|MM' }, 1],
  [{ file: 'logs/', datePattern: "'con.'yyyyMMdd", staticLogFileName: false }, 1],
  [{ file: 'con', datePattern: 'yyyyMMdd', staticLogFileName: false }, 0],
  [{ file: 'C:\\logs\\console.log' }, 0],
  [{ file: '\\\\aux\\logs\\app.log' }, 0],
  [{ file: '$(Logs:Folder)/app.log' }, 0],
  [{ datePattern: '.HH:mm', rollingStyle: 'Size' }, 0],
])('windows-file-name with %j', (values, count) => {
  expectCount(rolling(values), 'windows-file-name', count, { os: 'windows', runtime: 'net' });
  expectCount(rolling(values), 'windows-file-name', 0, { os: 'linux' });
});

test.each([
  ['~\\logs\\app.log', 1],
  ['~app.log', 0],
  ['C:\\PROGRA~1\\app.log', 0],
])('tilde-in-path with %s', (file, count) => expectCount(rolling({ file }), 'tilde-in-path', count));

const lock = (name: string) => `<lockingModel type="log4net.Appender.FileAppender+${name}" />`;

test.each<[string, Values, number]>([
  ['InterProcessLock', {}, 1],
  ['MinimalLock', { rollingStyle: 'Date' }, 1],
  ['MinimalLock', { rollingStyle: 'Date', staticLogFileName: false }, 0],
  ['MinimalLock', { file: '${INSTANCE}.log' }, 0],
  ['ExclusiveLock', {}, 0],
])('rolling-between-processes with %s and %j', (name, values, count) => {
  expectCount(rolling(values, lock(name)), 'rolling-between-processes', count);
});

test('the fix for a shared rolling file makes its name a PatternString', () => {
  const after = fixed(rolling({}, lock('MinimalLock')), 'rolling-between-processes');
  expect(after).toMatch(/<file (?=[^>]*"log4net.Util.PatternString")[^>]*"app-%processid.log"/);
});

test.each([
  ['Shop.Cache(Of T)', 1, 1],
  ['Shop.Orders, Shop', 1, 1],
  ['Shop.Orders ', 1, 1],
  ['Shop..Orders', 1, 1],
  ['Shop.', 1, 0],
  ['Shop.Cache`1', 0, 0],
  ['Shop.Outer+Inner', 0, 0],
  ['Orders, late and lost.', 0, 0],
  ['Shop.#{Module}', 0, 0],
])('impossible-logger-name with "%s"', (name, asLogger, asPrefix) => {
  expectCount(consoleConfig(`<logger name="${name}" />`), 'impossible-logger-name', asLogger);
  const filtered = appenderConfig('ConsoleAppender', filter('LoggerMatch', { loggerToMatch: name }));
  expectCount(filtered, 'impossible-logger-name', asPrefix);
});

test.each<[HostSettings, number]>([
  [{ log4net: '2', runtime: 'net' }, 1],
  [{ log4net: '3', runtime: 'net' }, 0],
  [{ runtime: 'netfx', os: 'linux' }, 0],
])('udp-default-encoding on %j', (host, count) => {
  const text = appenderConfig('UdpAppender', set({ remoteAddress: '127.0.0.1', remotePort: 7071 }));
  expectCount(text, 'udp-default-encoding', count, host);
});

test('ColoredConsoleAppender has its code page on .NET Framework', () => {
  expectCount(appenderConfig('ColoredConsoleAppender'), 'console-needs-code-page', 0, { runtime: 'netfx' });
});
