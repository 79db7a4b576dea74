import { describe, expect, test } from 'vitest';
import { defaultOf, LOGGER, REPOSITORY, settingsOf, TYPES } from '../src/catalog/catalog';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../src/catalog/converters';
import { BUILT_IN_LEVELS } from '../src/catalog/levels';
import { existsIn } from '../src/catalog/target';
import { builds, hostOf } from './builds';
import { readMetadata } from './metadata';

const ROLES = {
  appender: 'appender',
  layout: 'layout',
  'raw-layout': 'rawLayout',
  filter: 'filter',
  evaluator: 'evaluator',
  'locking-model': 'lockingModel',
  'security-context': 'securityContext',
  'error-handler': 'errorHandler',
  clock: 'dateStrategy',
  renderer: 'renderer',
  'logger-factory': 'loggerFactory',
  'pattern-string': 'patternString',
};

const PLAIN_TYPES = {
  'System.String': 'text',
  'System.Object': 'text',
  'System.Boolean': 'boolean',
  'System.Byte': 'byte',
  'System.Int16': 'int16',
  'System.Int32': 'int32',
  'System.Int64': 'int64',
  'log4net.Core.Level': 'level',
  'System.Text.Encoding': 'encoding',
  'System.Net.IPAddress': 'address',
  'System.Type': 'typeName',
};

/** Reflection sees an object before it is activated; the catalog gives what is then in force. */
const SET_ON_ACTIVATION = /\.(lockingModel|dateTimeStrategy)$/;
/** These come from the host, so the catalog has none. */
const FROM_THE_HOST = /((File|Udp)Appender\.encoding|\.applicationName|\.domainName)$/;
/** Left unset, these are not applied at all, whatever their field holds. */
const UNUSED_UNTIL_SET = /(ManagedColored.*Color|\.dbType|\.eventLogEntryType)$/;
const DEFAULT_NOT_REFLECTED = [SET_ON_ACTIVATION, FROM_THE_HOST, UNUSED_UNTIL_SET];

const inBytes = (size) => size.replace(/^(\d+)MB$/, (_, megabytes) => String(megabytes * 2 ** 20));
const byName = (a, b) => a.name.localeCompare(b.name);
const lowerNames = (items) => items.map(({ name }) => name.toLowerCase()).sort();

describe.each(builds)('%s', (build) => {
  const metadata = readMetadata(build);
  const target = { ...hostOf(build), os: 'linux' };
  const realTypes = metadata.types.filter((type) => type.constructible && type.kind !== 'converter');
  const ownTypes = [...TYPES, REPOSITORY].filter((type) => existsIn(type, target));
  const realType = (name) => realTypes.find((type) => type.name.toLowerCase() === name.toLowerCase());

  function realValueType(name) {
    const { flags, members } = metadata.enums.find((candidate) => candidate.name === name) ?? {};
    if (members) return { flags, members };
    const implementation = metadata.types.find((type) => [type.name, ...type.bases, ...type.interfaces].includes(name));
    return PLAIN_TYPES[name] ?? (implementation ? (ROLES[implementation.kind] ?? name) : 'opaque');
  }

  function ownValueType(value) {
    if (value.kind === 'enum') return { flags: value.flags ?? false, members: value.members };
    if (value.kind === 'object') return value.role === 'entry' ? value.type : value.role;
    return value.width ?? value.kind;
  }

  test('has the types that a config can make, and no others', () => {
    expect(lowerNames(ownTypes)).toEqual(lowerNames(realTypes));
  });

  test('gives each type its role', () => {
    for (const type of ownTypes) expect.soft(type.role, type.name).toBe(ROLES[realType(type.name)?.kind] ?? 'entry');
  });

  const pairs = [
    ...ownTypes.map((own) => [own.name, own, realType(own.name)]),
    [LOGGER.name, LOGGER, metadata.types.find((type) => type.name.endsWith('LoggerImpl'))],
  ];

  test.each(pairs)('has the settings of %s, with their types and defaults', (_, own, real) => {
    const lists = real.adders.map(({ name, type }) => ({ name: name.slice('Add'.length), type, repeats: true }));
    const members = [...real.properties, ...lists];
    const settings = settingsOf(own, target);
    expect(lowerNames(settings)).toEqual(lowerNames(members));
    for (const setting of settings) {
      const member = members.find(({ name }) => name.toLowerCase() === setting.name.toLowerCase());
      const place = `${own.name}.${setting.name}`;
      expect.soft(setting.repeats, place).toBe(member.repeats);
      if (setting.value.kind !== 'opaque')
        expect.soft(ownValueType(setting.value), place).toEqual(realValueType(member.type));
      if (setting.rank === 'internal' || DEFAULT_NOT_REFLECTED.some((names) => names.test(place))) continue;
      expect
        .soft(inBytes(defaultOf(setting, target) ?? ''), place)
        .toBe(String(member.default?.instanceOf ?? member.default ?? ''));
    }
  });

  test('has the levels', () => {
    expect(BUILT_IN_LEVELS.toSorted(byName)).toEqual(metadata.levels.toSorted(byName));
  });

  test.each([
    ['PatternLayout', LAYOUT_CONVERTERS, metadata.patternLayoutConverters],
    ['PatternString', STRING_CONVERTERS, metadata.patternStringConverters],
  ])('has the converters of %s', (_, own, real) => {
    const ownPairs = own
      .filter((converter) => existsIn(converter, target))
      .flatMap(({ names, className }) => names.map((name) => `${name} ${className}`));
    expect(ownPairs.sort()).toEqual(real.map(({ name, type }) => `${name} ${type.split('.').at(-1)}`).sort());
  });
});
