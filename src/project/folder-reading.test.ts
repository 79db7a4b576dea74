import { expect, test } from 'vitest';
import { choicesIn } from './folder-reading';
import { SHOP_CONFIG, shopFacts } from './testing/shop-project';

test('the likeliest config comes first, once for each project that reads it', () => {
  const holding = (name: string, kind: 'test' | 'library' | 'executable', config: string) =>
    shopFacts({ project: `${name}/Own.csproj`, assemblyName: name, kind, configs: [config], readings: [] });
  const projects = [
    holding('Shop.Tests', 'test', SHOP_CONFIG),
    holding('samples/Demo', 'executable', 'samples/Demo/App.config'),
    holding('Core', 'library', 'Core/log4net.config'),
    holding('Importer', 'executable', 'Importer/App.config'),
    shopFacts(),
  ];
  const configs = ['loose.config', ...new Set(projects.flatMap((project) => project.configs))];
  const facts = { projects, configs: [...configs, 'unreadable.config'], environments: [], passedOver: [] };
  const choices = choicesIn({ name: 'shop', facts, texts: Object.fromEntries(configs.map((path) => [path, ''])) });
  expect(choices.map(({ config, project }) => [config, project?.assemblyName])).toEqual([
    [SHOP_CONFIG, 'Shop'],
    ['Importer/App.config', 'Importer'],
    ['Core/log4net.config', 'Core'],
    ['loose.config', undefined],
    ['samples/Demo/App.config', 'samples/Demo'],
    [SHOP_CONFIG, 'Shop.Tests'],
    ['loose.config', 'Importer'],
    ['loose.config', 'Shop'],
    ['loose.config', 'samples/Demo'],
  ]);
});

test('a plain name comes before its variants', () => {
  const configs = ['log4net.Hotfix.config', 'log4net.config'];
  const facts = { projects: [], configs, environments: [], passedOver: [] };
  const choices = choicesIn({ name: 'shop', facts, texts: Object.fromEntries(configs.map((path) => [path, ''])) });
  expect(choices.map(({ config }) => config)).toEqual(['log4net.config', 'log4net.Hotfix.config']);
});
