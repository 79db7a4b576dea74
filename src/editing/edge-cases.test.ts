import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { exportSection } from './export';
import { planEdit } from './plan';
import { appender, at, edit, read, refusal, section, set } from './testing/edit';

const ref = (name: string) => `<appender-ref ref="${name}"/>`;
const level = (name: string) => `<level><name value="${name}"/><value value="45000"/></level>`;
const ROOT_TO_A = `<root>${ref('A')}</root>`;

test('a copied appender avoids a file name that differs only in letter case', () => {
  const text = section(
    appender('A', 'File', '<file value="a.log"/>') + appender('B', 'File', '<file value="A-2.LOG"/>'),
  );
  expect(edit(text, { kind: 'duplicateAppender', id: { appender: 'A' } })).toContain('"a-3.log"');
});

test('references stay when the second appender of a name is removed or renamed', () => {
  const text = section(appender('A', 'Console') + appender('A', 'Trace') + ROOT_TO_A);
  const id = { appender: 'A', nth: 1 };
  expect(edit(text, { kind: 'removeAppender', id })).toBe(section(appender('A', 'Console') + ROOT_TO_A));
  expect(edit(text, { kind: 'renameAppender', id, to: 'B' })).toBe(
    section(appender('A', 'Console') + appender('B', 'Trace') + ROOT_TO_A),
  );
});

test('renaming the declaration of a built-in level leaves its uses', () => {
  const root = '<root><level value="INFO"/></root>';
  expect(
    edit(section(level('INFO') + root), { kind: 'setCustomLevel', name: 'AUDIT', value: '45000', replaces: 'INFO' }),
  ).toBe(section(level('AUDIT') + root));
});

test('a level that only the threshold attribute uses is still in use', () => {
  const text = `<log4net threshold="AUDIT">${level('AUDIT')}</log4net>`;
  expect(refusal(text, { kind: 'removeCustomLevel', name: 'AUDIT' })).toBe('AUDIT is still used in one place.');
});

test('an appender is attached to the last declaration of a logger', () => {
  const text = section(`${appender('A', 'Console')}<logger name="L"/><logger name="L"/>`);
  const { loggers } = read(edit(text, { kind: 'attach', to: { logger: 'L' }, appender: 'A' }));
  expect(loggers.map(({ refs }) => refs.length)).toEqual([0, 1]);
});

test('renaming a logger with its children leaves names that only start alike', () => {
  const text = section('<logger name="Shop.Api"/><logger name="Shopping"/>');
  const { loggers } = read(edit(text, { kind: 'renameLogger', name: 'Shop', to: 'Store', children: true }));
  expect(loggers.map(({ name }) => name)).toEqual(['Store.Api', 'Shopping']);
});

test("a logger's level goes into the attribute, the only place where log4net reads it", () => {
  const text = section('<root><level>INFO</level></root>');
  expect(read(edit(text, { kind: 'setLevel', logger: null, level: 'WARN' })).loggers[0]?.level?.name).toBe('WARN');
});

test('a change of type keeps a setting that was already wrong', () => {
  const text = section(appender('A', 'Console', '<threshold value="LOUD"/>') + ROOT_TO_A);
  expect(edit(text, { kind: 'changeType', object: at('A'), type: 'log4net.Appender.TraceAppender' })).toContain(
    '"LOUD"',
  );
});

test('a circle through a third appender is refused', () => {
  const text = section(
    appender('A', 'Forwarding', ref('B')) + appender('B', 'Forwarding', ref('C')) + appender('C', 'Forwarding'),
  );
  expect(refusal(text, { kind: 'attach', to: { appender: 'C' }, appender: 'A' })).toContain('circle');
});

test('setting debug removes its old name, which would override it', () => {
  expect(edit('<log4net configDebug="true"/>', { kind: 'setRepositoryAttribute', name: 'debug', value: 'false' })).toBe(
    '<log4net debug="false"/>',
  );
});

test('a value with a variable is checked only if the variable is set', () => {
  const text = section(appender('A', 'Console') + ROOT_TO_A);
  const intent = set(at('A'), 'threshold', '${LEVEL}');
  expect(planEdit(loadOrThrow(text, { env: { LEVEL: 'LOUD' } }), intent)).toMatchObject({ ok: false, forcible: true });
  expect(planEdit(loadOrThrow(text), intent).ok).toBe(true);
});

test('removing a value by its index leaves the later ones', () => {
  const thresholds = (...names: string[]) =>
    section(appender('A', 'Console', names.map((name) => `<threshold value="${name}"/>`).join('')));
  expect(edit(thresholds('INFO', 'WARN', 'ERROR'), set(at('A'), 'threshold', null, { index: 1 }))).toBe(
    thresholds('INFO', 'ERROR'),
  );
});

test('an export does not repeat a prefix that the section declares itself', () => {
  const own = '<log4net xmlns:x="urn:inner" x:a="1"/>';
  const text = `<configuration xmlns:x="urn:outer">${own}</configuration>`;
  expect(exportSection(text, read(text).section!, 'log4net.config')).toContain(own);
});
