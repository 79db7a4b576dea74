import { loadOrThrow } from '../../../engine/load';
import { appender, layout, refs } from '../../../engine/testing/play';
import type { Choice } from '../model';
import { readLog } from '../read-log';

export const fileAppender = (name: string, body: string) =>
  appender(name, 'File', `<file value="${name}.log" />${body}`);

export const configOf = (body: string, rest = '') =>
  `${fileAppender('App', body)}<root><level value="ALL" />${refs('App')}</root>${rest}`;

export const withPattern = (pattern: string) => configOf(layout(pattern));

export function read(body: string, log: string | Uint8Array, { chunk = 7, choice = {} as Choice, host = {} } = {}) {
  const bytes = typeof log === 'string' ? Buffer.from(log) : log;
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunk) }, (_, at) =>
    bytes.subarray(at * chunk, (at + 1) * chunk),
  );
  const source = { name: 'some.log', head: bytes.subarray(0, 2 ** 18), chunks };
  return readLog(source, loadOrThrow(`<log4net>${body}</log4net>`, host), choice);
}
