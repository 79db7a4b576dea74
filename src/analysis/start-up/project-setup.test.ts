import { expect, test } from 'vitest';
import type { ProjectFacts, Reading, StartCall } from '../../project/model';
import { at, SHOP_CONFIG, SHOP_START, shopProject } from '../../project/testing/shop-project';
import { setupOf } from './project-setup';

const origin = at('Program.cs', 9);
const asked = (value: string) => ({ value, origin });
const reading = (start: Partial<StartCall>, rest: Partial<Reading> = {}): Partial<ProjectFacts> => {
  const call = { ...SHOP_START, watch: undefined, ...start };
  return { starts: [call], readings: [{ start: call, outcome: 'found', config: SHOP_CONFIG, ...rest }] };
};
const unstarted = { starts: [], readings: [] };

test.each<[string, Partial<ProjectFacts>, object | undefined]>([
  ['a watching attribute', {}, { form: 'attribute', watch: true }],
  ['a file in a subfolder', reading({ kind: 'file' }, { asked: asked('conf/log4net.config') }), { form: 'file' }],
  [
    'a bare name',
    reading({ kind: 'watch', watch: true, file: { path: 'log4net.config', from: 'working-directory' } }),
    { form: 'watch', isRelative: true },
  ],
  ['a file that is not copied', reading({}, { outcome: 'not-copied' }), { form: 'attribute', isLeftBehind: true }],
  [
    'another file',
    reading({ kind: 'app-setting' }, { outcome: 'not-found', config: undefined, asked: asked('log.xml') }),
    { form: 'settings', file: 'log.xml' },
  ],
  ['configSource', reading({ kind: 'section' }, { isConfigSource: true }), { form: 'section', isLinked: true }],
  ['BasicConfigurator', { starts: [{ kind: 'basic', origin }], readings: [] }, { form: 'basic' }],
  ['no start', unstarted, { form: 'none' }],
  ['no start in a library', { ...unstarted, kind: 'library' }, undefined],
  ['no start, but a doubt', { ...unstarted, doubts: [{ about: 'start', reason: 'A wrapper.', origin }] }, undefined],
  [
    'a computed name',
    reading({ kind: 'file', isComputed: true }, { outcome: 'unknown', config: undefined }),
    undefined,
  ],
])('the setup of %s', (_, facts, setup) => {
  expect(setupOf(shopProject(facts).surroundings)?.value).toEqual(setup && { application: 'console', ...setup });
});
