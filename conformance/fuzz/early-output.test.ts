import { expect, test } from 'vitest';
import { play } from '../../src/analysis/run/play';
import { load } from '../../src/engine/load';
import { parseScenario, type Scenario } from '../../src/engine/scenario';
import { pack, unpacker } from '../../src/views/packing';
import { outputsInSight } from '../../src/views/queries/early';
import { view } from '../../src/views/queries/view';
import { viewsOf, type Focus } from '../../src/views/view';
import type { OutputView, View } from '../../src/views/view-model';
import { APPENDER_KINDS, type Theme } from './appenders';
import { textOf } from './diff-trial';
import { toInput, type Element } from './draft';
import { config, generate, step } from './generate';
import { Random } from './random';
import { harmlessRewrite, smallMutation } from './rewrites';

const CASES = 400;
const RELEASES = ['2.0.0', '2.0.8', '2', '2.0.17', '3', '3'];
const KEYS = ['', '', 'x', '0', '1', ' ', '.', '%t', '%P', '%d{DATE}', '"', '<', '<!---->', '<root/>'];

const USUAL = { maxAppenders: 6, maxLoggers: 3, filters: 0.3, layoutVariety: 0.6, restarts: 0.1, reloads: 0 };
const THEMES: readonly Theme[] = [
  { ...USUAL, kinds: ['Console', 'Forwarding', 'File', 'RollingFile'] },
  { ...USUAL, kinds: ['File', 'RollingFile'], maxLoggers: 0, layoutVariety: 0.2 },
  { ...USUAL, kinds: ['Console'], maxAppenders: 3, maxLoggers: 0, layoutVariety: 1 },
  { ...USUAL, kinds: ['Console', 'Console', 'BufferingForwarding'], maxLoggers: 0, layoutVariety: 1 },
  { ...USUAL, kinds: APPENDER_KINDS, reloads: 0.02 },
];

/** Changes the meaning of the config, or types over a few characters, most often at the end of a value. */
function edited(random: Random, tree: Element): string {
  if (random.chance(0.5)) return textOf(random.pick([smallMutation, smallMutation, harmlessRewrite])(random, tree));
  const text = textOf(tree);
  const anywhere = random.between(0, text.length);
  const end = random.chance(0.7) ? Math.max(text.indexOf('" />', anywhere), 3) : anywhere;
  return text.slice(0, Math.max(end - random.between(0, 2), 0)) + random.pick(KEYS) + text.slice(end);
}

function freshOutputs(text: string, scenario: Scenario, focus: Focus): OutputView[] {
  const loaded = load(text, scenario.host);
  return loaded.ok ? viewsOf(play(loaded.config, scenario))(focus, {}).outputs : [];
}

test('the output that is shown early after an edit equals that of a fresh run', async () => {
  let answered = 0;
  let changed = 0;
  for (let index = 0; index < CASES; index++) {
    const random = new Random(`early/${index}`);
    const theme = random.pick(THEMES);
    const tree = config(random, theme);
    const host = { ...generate(17, index).host, log4net: random.pick(RELEASES), os: 'linux' };
    const input = toInput({ config: tree, host, steps: random.several(4, 10, (at) => step(random, theme, at)) });
    const scenario = parseScenario(input.scenario);
    const focus: Focus = {
      subject: { logger: null },
      event: random.maybe(0.5, [0, 3]),
      isOverview: random.chance(0.2),
      outputs: random.several(1, 2, () => `A${random.between(0, 2)}`),
    };
    const before = unpacker<View>()(await view(pack({ text: input.config, scenario, focus }))).outputs;
    const text = edited(random, tree);
    const early = unpacker<Pick<View, 'outputs'>>()(outputsInSight(pack({ text, scenario, focus }))).outputs;
    if (early.length === 0) continue;
    const fresh = freshOutputs(text, scenario, focus);
    for (const output of early) {
      const namesake = ({ name }: OutputView): boolean => name === output.name;
      expect(output, `Case ${index}:\n${text}`).toEqual(fresh.find(namesake));
      if (JSON.stringify(output) !== JSON.stringify(before.find(namesake))) changed++;
    }
    answered++;
  }
  expect(answered).toBeGreaterThan(CASES / 6);
  expect(changed).toBeGreaterThan(CASES / 40);
});
