import './testing/browser';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import withProject from '../../formats/samples/workspace-1-project.json';
import { SHOP_CONFIG, SHOP_START, shopProject } from '../../project/testing/shop-project';
import { opened } from '../../views/queries/project';
import { read } from '../../views/queries/workspaces';
import { changeInputs, useDocument } from './document';
import { checkProblems, useProblems } from './problems';
import { changeProject } from './project';
import { clearSteps, currentScenario, setHost } from './scenario';
import { allLoggers } from './subjects';
import { logStep, workWith } from './testing/page';
import { keepViewCurrent, refreshView, useViewState } from './view';
import { currentWork, replaceWork } from './work';

const TEXT = '<log4net><logger name="Shop.Ordres" /></log4net>';
const asked = { value: 'log4net.config', origin: SHOP_START.origin };
const notCopied = shopProject({ readings: [{ start: SHOP_START, outcome: 'not-copied', config: SHOP_CONFIG, asked }] });

async function shown() {
  await refreshView();
  await checkProblems();
  const { root, target } = useViewState.getState().view!;
  const { problems } = useProblems.getState();
  return { target, problems, codes: problems.map(({ code }) => code), names: allLoggers(root).map(({ name }) => name) };
}

beforeAll(keepViewCurrent);
beforeEach(() => replaceWork({ ...workWith(TEXT, [logStep('a')]), project: opened(notCopied) }));

test('a setting overrides a fact until it is put back, and no fact becomes a setting', async () => {
  expect((await shown()).target).toMatchObject({ log4net: '2.0.8', runtime: 'netfx' });
  await setHost('log4net', '3');
  clearSteps();
  expect(currentScenario().host).toMatchObject({ log4net: '3', runtime: 'netfx' });
  expect(currentWork().scenario.host).toEqual({ log4net: '3' });
  await setHost('log4net', undefined);
  expect((await shown()).target.log4net).toBe('2.0.8');
});

test('the project’s loggers and problems show until their facts are overridden', async () => {
  const before = await shown();
  expect(before.names).toContain('Shop.Orders.Checkout');
  expect(before.codes).toEqual(expect.arrayContaining(['config-not-copied', 'logger-matches-nothing']));

  const setup = useDocument.getState().project!.setup!.value;
  changeInputs({ setup: { ...setup, drivesRun: false } });
  expect((await shown()).codes).toContain('config-not-copied');
  changeInputs({ setup: { ...setup, isLeftBehind: false } });
  expect((await shown()).codes).not.toContain('config-not-copied');

  await changeProject(() => ({ ignored: ['loggers'] }));
  const after = await shown();
  expect(after.names).not.toContain('Shop.Orders.Checkout');
  expect(
    after.problems.filter(({ code, severity }) => code === 'logger-matches-nothing' && severity !== 'hint'),
  ).toEqual([]);
});

test('the frozen workspace with a project opens whole, and damaged facts are dropped alone', async () => {
  const { project, text, disk } = withProject;
  const derived = { host: { log4net: '2.0.8' }, setup: { value: { form: 'attribute' } } };
  expect(await read(withProject)).toMatchObject({ record: { text, disk, project: { ...project, ...derived } } });
  const damaged = { ...withProject, project: { ...project, surroundings: { config: 5 } } };
  expect(await read(damaged)).toMatchObject({ record: { text, project: undefined } });
});
