import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Configuration } from '../config/model';
import { settingsNamed } from '../config/values';
import { resultOf } from '../engine/testing/result';
import { applyEdits, type TextEdit } from '../xml/range';
import { childElements } from '../xml/tree';
import { exportSection } from './export';
import type { Intent } from './intent';
import { at, edit, plan, read, set } from './testing/edit';
import { styledConfigs } from './testing/styled-configs';

const RUNS = { seed: 4, numRuns: 100 };

const texts = fc.string({
  unit: fc.constantFrom(...'ab <>&"\'\t\r\n]%é😀\u0085\u2028', ']]>', '&amp;', '-->'),
  maxLength: 8,
});
const loggers = fc.constantFrom('Shop', 'Shop.Cart', '__proto__', 'a<"b');
const anyLogger = fc.option(loggers);
const appenders = fc.constantFrom('A', 'B', 'F', "N&'");
const id = fc.record({ appender: appenders });
const user = fc.oneof(id, fc.record({ logger: anyLogger }));
const types = fc
  .constantFrom('Console', 'File', 'BufferingForwarding')
  .map((kind) => `log4net.Appender.${kind}Appender`);
const filter = fc.nat(2).map((index) => at('A', ['filter', index]));
const of = (kind: Intent['kind'], fields: object) =>
  fc.record({ kind: fc.constant(kind), ...fields }) as fc.Arbitrary<Intent>;

const intents = fc.oneof(
  of('addLogger', { name: loggers }),
  of('removeLogger', { name: anyLogger }),
  of('renameLogger', { name: loggers, to: loggers, children: fc.boolean() }),
  of('setLevel', { logger: anyLogger, level: fc.option(fc.constantFrom('WARN', 'ALL')) }),
  of('setAdditivity', { logger: loggers, additive: fc.boolean() }),
  of('attach', { to: user, appender: appenders }),
  of('detach', { from: user, appender: appenders }),
  of('addAppender', { name: appenders, type: types }),
  of('removeAppender', { id }),
  of('renameAppender', { id, to: appenders }),
  of('duplicateAppender', { id }),
  of('changeType', { object: appenders.map((name) => at(name)), type: types }),
  of('addObject', { object: fc.constant(at('A')), setting: fc.constant('filter') }),
  of('removeObject', { object: filter }),
  of('moveObject', { object: filter, to: fc.nat(2) }),
  of('setCustomLevel', { name: fc.constant('AUDIT'), value: fc.constant('45000') }),
  of('convertSyntax', { to: fc.constantFrom('param', 'compact') }),
  of('formatSection', {}),
  fc.tuple(appenders, fc.option(texts)).map(([name, text]) => set(at(name, ['layout', 0]), 'header', text)),
);

function expectFulfilled(configuration: Configuration, intent: Intent) {
  const logger = (name: string | null) => configuration.loggers.find((found) => found.name === name);
  const appender = (name: string) => configuration.appenders.find((found) => found.name === name);
  const refs = (owner: { logger: string | null } | { appender: string }) =>
    ('logger' in owner ? logger(owner.logger) : appender(owner.appender))!.refs.map(({ name }) => name);
  if (intent.kind === 'addLogger') expect(logger(intent.name)).toBeDefined();
  if (intent.kind === 'removeLogger') expect(logger(intent.name)).toBeUndefined();
  if (intent.kind === 'setLevel') expect(logger(intent.logger)!.level?.name ?? null).toBe(intent.level);
  if (intent.kind === 'setAdditivity') expect(logger(intent.logger)!.additive).toBe(intent.additive);
  if (intent.kind === 'attach') expect(refs(intent.to)).toContain(intent.appender);
  if (intent.kind === 'detach') expect(refs(intent.from)).not.toContain(intent.appender);
  if (intent.kind === 'addAppender') expect(appender(intent.name)?.typeName).toBe(intent.type);
  if (intent.kind === 'removeAppender') expect(appender(intent.id.appender)).toBeUndefined();
  if (intent.kind === 'renameAppender') expect(appender(intent.to)).toBeDefined();
  if (intent.kind === 'setCustomLevel') expect(configuration.levels.get(intent.name)?.value).toBe(45000);
  if (intent.kind === 'setValue' && 'appender' in intent.object.owner) {
    const layout = settingsNamed(appender(intent.object.owner.appender)!, 'layout')[0]!.component!;
    expect(settingsNamed(layout, intent.setting)[0]?.resolved ?? null).toBe(intent.value);
  }
  expect(configuration.notices.filter(({ severity }) => severity === 'error')).toEqual([]);
}

function inverseOf(text: string, edits: TextEdit[]) {
  let shift = 0;
  return edits.map(({ start, end, text: added }) => {
    const inverse = { start: start + shift, end: start + shift + added.length, text: text.slice(start, end) };
    shift += added.length - (end - start);
    return inverse;
  });
}

const outsideSection = (text: string) => text.replace(/<log4net[^]*<\/log4net>/, '');

it('keeps a config sound through any sequence of edits, and undoes them all', () => {
  const law = fc.property(styledConfigs, fc.array(intents, { minLength: 4, maxLength: 10 }), (first, sequence) => {
    let text = first;
    const undo: TextEdit[][] = [];
    for (const intent of sequence) {
      const result = plan(text, intent);
      if (!result.ok) {
        expect(result.reason).not.toMatch(/break the XML/);
        continue;
      }
      undo.unshift(inverseOf(text, result.edits));
      text = applyEdits(text, result.edits);
      expectFulfilled(read(text), intent);
    }
    expect(outsideSection(text)).toBe(outsideSection(first));
    for (const comment of first.match(/<!-- (appenders|<logger).*?-->/g)!) expect(text).toContain(comment);
    expect(undo.reduce(applyEdits, text)).toBe(first);
  });
  fc.assert(law, RUNS);
});

it('changes nothing outside the element that is edited', () => {
  const inA = fc.oneof(
    texts.map((text) => set(at('A', ['filter', 0]), 'stringToMatch', text)),
    fc.constantFrom<Intent>(
      set(at('A'), 'threshold', 'WARN'),
      set(at('A'), 'maximumFileSize', null),
      { kind: 'changeType', object: at('A'), type: 'log4net.Appender.ConsoleAppender' },
      { kind: 'moveObject', object: at('A', ['filter', 0]), to: 1 },
    ),
  );
  const withoutA = (text: string) => applyEdits(text, [{ ...childElements(read(text).section!)[0]!.range, text: '' }]);
  fc.assert(
    fc.property(styledConfigs, inA, (text, intent) => void expect(withoutA(edit(text, intent))).toBe(withoutA(text))),
    RUNS,
  );
});

it('gives any text back as typed, from an attribute, from text and from CDATA', () => {
  const spellings = fc.constantFrom(`<a value='x]'/>`, '<a>x]</a>', '<a>\r\n <![CDATA[x]]>\n</a>');
  const law = fc.property(spellings, fc.array(texts, { minLength: 1 }), (setting, values) => {
    let text = `<log4net><appender name="A" type="X, X">${setting}</appender></log4net>`;
    for (const value of values) {
      text = edit(text, set(at('A'), 'a', value));
      expect(read(text).appenders[0]!.settings[0]!.text).toBe(value);
    }
  });
  fc.assert(law, RUNS);
});

it.each<Intent[]>([
  [
    { kind: 'addLogger', name: 'N' },
    { kind: 'removeLogger', name: 'N' },
  ],
  [
    { kind: 'addAppender', name: 'N', type: 'log4net.Appender.FileAppender', attachTo: { logger: null } },
    { kind: 'removeAppender', id: { appender: 'N' } },
  ],
  [set(at('A'), 'threshold', 'WARN'), set(at('A'), 'threshold', null)],
  [
    { kind: 'moveObject', object: at('A', ['filter', 0]), to: 1 },
    { kind: 'moveObject', object: at('A', ['filter', 1]), to: 0 },
  ],
  [
    { kind: 'setCustomLevel', name: 'N', value: '1' },
    { kind: 'removeCustomLevel', name: 'N' },
  ],
])('restores the first bytes after %j and its opposite', (...pair) => {
  fc.assert(
    fc.property(styledConfigs, (text) => void expect(edit(text, ...pair)).toBe(text)),
    { ...RUNS, numRuns: 30 },
  );
});

it('writes the same output after converting, formatting and exporting', () => {
  const steps = ['DEBUG', 'ERROR'].map((level) => ({ log: { logger: 'Shop.Cart', level, message: 'm' } }));
  const outputOf = (text: string) => resultOf(text, { steps });
  const law = fc.property(styledConfigs, (text) => {
    const expected = outputOf(text);
    expect(JSON.stringify(expected)).toContain('ERROR Shop.Cart <m>');
    const formatted = edit(text, { kind: 'formatSection' });
    expect(edit(formatted, { kind: 'formatSection' })).toBe(formatted);
    for (const changed of [
      formatted,
      edit(text, { kind: 'convertSyntax', to: 'param' }),
      edit(text, { kind: 'convertSyntax', to: 'compact' }),
      exportSection(text, read(text).section!, 'App.config'),
    ])
      expect(outputOf(changed)).toEqual(expected);
  });
  fc.assert(law, { ...RUNS, numRuns: 30 });
});
