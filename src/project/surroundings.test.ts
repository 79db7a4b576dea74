import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { defaultEvents } from './default-events';
import { withUnlisted } from './folder/unlisted';
import { hostOf, surroundingsOf } from './surroundings';

const origin = { file: 'a', line: 1, column: 1 };
const project = (path, kind, release, more = {}) => ({
  project: path,
  kind,
  assemblyName: 'Shop',
  log4net: { value: release, origin },
  runtime: { value: 'netfx', origin },
  configs: ['Core/log4net.config'],
  ...{ environments: [], readings: [], loggers: [], doubts: [], packages: [], ...more },
});
const facts = {
  projects: [
    project('Core/Core.csproj', 'library', '2.0.3'),
    project('Tests/Tests.csproj', 'test', '2.0.5'),
    project('Shop/Shop.csproj', 'executable', '2.0.8'),
  ],
  environments: [],
};

test('of the projects that read a config, an application is taken unless another is chosen', () => {
  const taken = surroundingsOf(facts, {}, 'Core/log4net.config');
  expect(hostOf(taken)).toEqual({ log4net: '2.0.8', runtime: 'netfx', application: 'Shop.exe' });
  expect(taken.otherProjects.map(({ kind }) => kind)).toEqual(['test', 'library']);
  expect(hostOf(surroundingsOf(facts, {}, 'Core/log4net.config', 'Tests/Tests.csproj')).log4net).toBe('2.0.5');
});

test('a config that nothing reads belongs to the project around it, if there is one', () => {
  expect(hostOf(surroundingsOf(facts, {}, 'Tests/Data/old.config')).log4net).toBe('2.0.5');
  expect(hostOf(surroundingsOf(facts, {}, 'Testsuite/old.config'))).toEqual({});
});

test('a folder that was not listed casts doubt on the project around it alone', () => {
  const projects = facts.projects.map((one) => ({ ...one, references: [], readings: [{ outcome: 'not-found' }] }));
  const after = withUnlisted({ projects, passedOver: [] }, [{ file: 'Shop/Shared', reason: 'It is a link.' }]);
  expect(after.projects.map(({ readings }) => readings[0].outcome)).toEqual(['not-found', 'not-found', 'unknown']);
  expect(after.projects[2].doubts.map(({ about }) => about)).toContain('start');
});

test('a sample of many loggers leaves out no declared logger that gets events', () => {
  const names = [...Array.from({ length: 300 }, (_, index) => `Shop.A${index}`), 'Shop.Rare.Job', 'Tool'];
  const shop = project('Shop.csproj', 'executable', '3', {
    loggers: names.map((name) => ({ name, through: 'log4net', origin })),
  });
  const declared = ['Shop', 'Shop.Rare', 'Slip', 'Microsoft'].map((name) => `<logger name="${name}" />`);
  const { configuration } = loadOrThrow(`<log4net>${declared.join('')}</log4net>`);
  const { steps, leftOut } = defaultEvents(configuration, shop, 4);
  expect([...new Set(steps.map(({ log }) => log.logger))]).toEqual([
    'Shop.A0',
    'Shop.A1',
    'Shop.Rare.Job',
    'Tool',
    'Microsoft',
  ]);
  expect(leftOut).toBe(298);
  expect(defaultEvents(configuration, shop).steps).toHaveLength(303 * 5);
});
