import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import type { Step } from '../engine/scenario';
import { defaultEvents } from '../project/default-events';
import { SHOP_CONFIG, shopProject } from '../project/testing/shop-project';
import { readKeptProject } from './kept-project';
import { packLink, unpackLink } from './link';
import { prepareShare, type ShareOptions } from './sharing';

const TRANSFORM = 'src/Shop/log4net.Release.config';
const kept = {
  ...shopProject(),
  environment: 'Release',
  passedOver: [{ file: 'src/Other.csproj', reason: 'Broken.' }],
};
kept.surroundings.environments = [{ name: 'Release', config: SHOP_CONFIG, transforms: [TRANSFORM] }];
kept.surroundings.texts = { [TRANSFORM]: '<log4net><password value="hidden1" /></log4net>', 'App.config': 'hidden2' };

const log = (message: string): Step => ({ log: { logger: 'Shop.Orders.Checkout', level: 'INFO', message } });

const DEFAULTS = defaultEvents(loadOrThrow('<log4net />').configuration, kept.surroundings.project).steps;

function share(options: Partial<ShareOptions>, text = '<log4net />', steps = DEFAULTS) {
  const encoding = { name: 'UTF-8', bom: false };
  const whole = { name: 'log4net.config', text, encoding, scenario: { version: 1 as const, steps } };
  const { shared, omitted } = prepareShare(whole, { wholeFile: false, keepSecrets: false, ...options }, kept);
  return { link: unpackLink(packLink(shared)), omitted: omitted.map(({ what }) => what).join('\n') };
}

test('a link has the release and the runtime, and no path or class name', () => {
  const { link, omitted } = share({});
  expect(JSON.stringify(link)).not.toMatch(/shop|hidden/i);
  expect(link.scenario.host).toEqual({ log4net: '2.0.8', runtime: 'netfx' });
  expect(link.scenario.steps).toHaveLength(5);
  expect(omitted).toMatch(/class names\n.*transforms.*\n.*test events/);
});

test('an event that the user fired stays', () => {
  expect(share({}, undefined, [...DEFAULTS, log('mine')]).link.scenario.steps).toEqual([log('mine')]);
});

test('by choice it has the facts and the transforms, without their secrets', () => {
  const { link } = share({ keepFacts: true });
  const { surroundings, environment } = readKeptProject(link.project);
  expect([surroundings.project, environment]).toEqual([kept.surroundings.project, 'Release']);
  expect(surroundings.texts).toEqual({ [TRANSFORM]: '<log4net><password value="REMOVED" /></log4net>' });
  expect(JSON.stringify(link)).not.toContain('Other.csproj');
  expect(JSON.stringify(share({ keepFacts: true, keepSecrets: true }).link).match(/hidden\d/g)).toEqual(['hidden1']);
});

test('a section that is cut out of its file goes without the transforms', () => {
  const { link, omitted } = share({ keepFacts: true }, '<configuration><log4net /></configuration>');
  const { surroundings, environment } = readKeptProject(link.project);
  expect([surroundings.environments, surroundings.texts, environment]).toEqual([[], {}, undefined]);
  expect(link.scenario.host?.runtime).toBe('netfx');
  expect(omitted).toContain('need the whole file');
});
