import { expect, test } from 'vitest';
import type { Step } from '../../engine/scenario';
import { plainText } from '../../text/phrase';
import { pack, unpacker } from '../packing';
import type { Focus } from '../view';
import type { View } from '../view-model';
import { declaredEncoding } from './opening';
import { view as askForView, type ViewRequest } from './view';

const CONFIG = `<log4net>
  <appender name="Out" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.SimpleLayout" /></appender>
  <appender name="Buffer" type="log4net.Appender.BufferingForwardingAppender"><appender-ref ref="Out" /></appender>
  <root><level value="INFO" /><appender-ref ref="Out" /></root>
  <logger name="Twice"><appender-ref ref="Out" /></logger>
  <logger name="Held" additivity="false"><appender-ref ref="Buffer" /></logger>
</log4net>`;

const log = (logger: string, level = 'INFO') => ({ log: { logger, level, message: 'm{n}' } });
const view = async (steps: Step[], focus: Partial<Focus> = {}, text = CONFIG) => {
  const request: ViewRequest = {
    text,
    lastGoodText: CONFIG,
    scenario: { version: 1, steps },
    details: ['explanation'],
    focus: { subject: { logger: null }, ...focus },
  };
  return unpacker<View>()(await askForView(pack(request)));
};

test('each event says what became of it', async () => {
  const { steps } = await view([log('A', 'DEBUG'), log('Twice'), { wait: 60_000 }, log('Held')]);
  expect(steps.map((row) => (row.kind === 'event' ? row.result : row.text))).toEqual([
    'below INFO',
    'Out, Out',
    'Wait 1 minute',
    '1 held',
  ]);
});

test('Why names a doubled line and a cut route', async () => {
  expect((await view([log('Twice')])).explanation?.headline).toBe('Written twice by Out');
  const { why, explanation } = await view([log('Held.Child')]);
  expect(why?.route.loggers).toEqual(['Held.Child', 'Held']);
  expect(explanation?.lines.map(({ text }) => plainText(text))).toContain(
    'Held is not additive, so no logger above it gets the event.',
  );
});

test('the cursor selects, and a subject that is gone falls back to root', async () => {
  expect((await view([], { cursor: CONFIG.indexOf('Buffering') })).subject).toEqual({ appender: 'Buffer', nth: 0 });
  expect((await view([], { subject: { appender: 'Gone' } })).subject).toEqual({ logger: null });
});

test('broken XML gives its place and the last good view', async () => {
  const broken = await view([log('A')], {}, CONFIG.replace('Twice', 'A & B'));
  expect(broken).toMatchObject({ broken: true, brokenAt: { line: 5 } });
  expect(broken.outputs).toEqual((await view([log('A')])).outputs);
});

test('a long output is sent as a window that holds the selected event', async () => {
  const [output] = (await view([{ ...log('A'), repeat: 3000 }], { event: 1500 })).outputs;
  expect(output).toMatchObject({ total: 3000, first: 1250 });
  expect(output?.entries[250]?.events).toEqual([1500]);
});

test('only outputs in sight carry entries, and events that go one way are one series', async () => {
  const { outputs, steps } = await view([{ ...log('A'), repeat: 3000 }], { event: 1500, outputs: [] });
  expect(outputs[0]).toMatchObject({ first: 1250, end: 1750, current: 1500, entries: [] });
  expect(steps).toMatchObject([{ id: 0, count: 3000, message: 'm{n}', firstNumber: 1 }]);
});

test('pasted text takes the encoding that it declares', () => {
  const declared = (name: string) => declaredEncoding(`<?xml version="1.0" encoding="${name}"?><a/>`);
  expect(['utf-8', 'utf-16', 'windows-1252', 'none'].map(declared)).toEqual([
    undefined,
    { name: 'utf-16', bom: true },
    { name: 'windows-1252', bom: false },
    undefined,
  ]);
});

test('Why lists only the start of a way that fans out thousands of times', async () => {
  const forwarder = (name: string, ...targets: string[]) =>
    `<appender name="${name}" type="log4net.Appender.ForwardingAppender">${targets.map((to) => `<appender-ref ref="${to}" />`).join('')}</appender>`;
  const doublings = Array.from({ length: 11 }, (_, n) => {
    const next = n < 10 ? `F${n + 1}` : 'Out';
    return forwarder(`F${n}`, `L${n}`, `R${n}`) + forwarder(`L${n}`, next) + forwarder(`R${n}`, next);
  });
  const text = CONFIG.replace(/<root>.*/, `${doublings.join('')}<root><appender-ref ref="F0" /></root>`);
  const { explanation } = await view([log('A')], {}, text);
  expect(explanation?.headline).toBe('Written 2048 times by Out');
  expect(explanation?.lines.map(({ text }) => plainText(text))).toContain('Its way goes on, and is too long to list.');
});
