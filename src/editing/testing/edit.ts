import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import { parseXml } from '../../xml/parse';
import { applyEdits } from '../../xml/range';
import type { Intent, ObjectPath } from '../intent';
import { planEdit } from '../plan';

function open(text: string) {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error(`${parsed.error.message}\n${text}`);
  const host = resolveHost({ log4net: '2', runtime: 'netfx', os: 'windows' }, parsed.document);
  return { host, configuration: readConfiguration(parsed.document, host) };
}

export const read = (text: string) => open(text).configuration;

export const faultsOf = (text: string) =>
  read(text).notices.flatMap(({ severity, message }) => (['error', 'warning'].includes(severity) ? [message] : []));

export function plan(text: string, intent: Intent) {
  const { host, configuration } = open(text);
  return planEdit({ text, configuration, host }, intent);
}

export function edit(text: string, ...intents: Intent[]) {
  return intents.reduce((before, intent) => {
    const result = plan(before, intent);
    if (!result.ok) throw new Error(result.reason);
    return applyEdits(before, result.edits);
  }, text);
}

export function refusal(text: string, intent: Intent) {
  const result = plan(text, intent);
  return result.ok ? undefined : result.reason;
}

/** A path into an appender: `at('A', ['filter', 1])`. */
export const at = (appender: string, ...steps: [string, number][]): ObjectPath => ({
  owner: { appender },
  path: steps.map(([setting, index]) => ({ setting, index })),
});

export const set = (object: ObjectPath, setting: string, value: string | null, more = {}): Intent => ({
  kind: 'setValue',
  object,
  setting,
  value,
  ...more,
});

export const section = (content: string) => `<log4net>${content}</log4net>`;

export const appender = (name: string, kind: string, content = '') =>
  `<appender name="${name}" type="log4net.Appender.${kind}Appender">${content}</appender>`;

/** Of lines marked as in a diff, the text before and the text after. */
export function beforeAndAfter(diff: string, lineEnd = '\n') {
  const lines = diff.split('\n').slice(1);
  const without = (mark: string) =>
    lines.flatMap((line) => (line.startsWith(mark) ? [] : [line.slice(1)])).join(lineEnd);
  return [without('+'), without('-')] as const;
}
