import './testing/browser';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { changeText, setSteps, undo } from './document';
import { showError } from './page';
import { addSteps, clearSteps, currentScenario, playedScenario, removeStep, setHost, shownAt } from './scenario';
import { selectEvent, setCursor, tryEvent, useSelection } from './selection';
import { duplicateStep, moveStep, selectedStep } from './steps';
import { CONFIG, currentToast, logStep, workWith } from './testing/page';
import { endOutdatedTrials } from './trial';
import { keepViewCurrent, refreshView, useViewState } from './view';
import { reloadWatchedEdits, startWatching, stopWatching } from './watch';
import { currentWork, replaceWork } from './work';

const [A, B, C] = ['a', 'b', 'c'].map(logStep);
const steps = () => currentScenario().steps;

beforeAll(() => {
  keepViewCurrent();
  reloadWatchedEdits();
  endOutdatedTrials();
});
beforeEach(async () => {
  replaceWork(workWith(CONFIG, [A, B, C]));
  await refreshView();
});

test('steps and host settings are checked before they are taken', async () => {
  expect(await addSteps([{ wait: 5 }])).toBeUndefined();
  expect(await addSteps([{ wait: 'soon' }])).toContain('wait');
  expect(steps()).toEqual([A, B, C, { wait: 5 }]);
  await setHost('machine', 'web1');
  await setHost('user', 'ada');
  expect(await setHost('os', 'plan9')).toContain('os');
  expect(currentScenario().host).toEqual({ machine: 'web1', user: 'ada' });
});

test('a removed step can be brought back until the scenario changes again', () => {
  removeStep(1);
  expect(steps()).toEqual([A, C]);
  currentToast()!.action!.run();
  expect(steps()).toEqual([A, B, C]);
  clearSteps();
  setSteps([C]);
  expect(currentToast()).toBeUndefined();
});

test('a step that is moved or duplicated is selected', () => {
  moveStep(0, 2);
  expect([steps(), selectedStep()]).toEqual([[B, C, A], 2]);
  duplicateStep(0);
  expect([steps(), selectedStep()]).toEqual([[B, B, C, A], 1]);
});

test('an event of a repeated step selects that step', () => {
  setSteps([{ ...A, repeat: 3 }, { wait: 5 }, B]);
  const stepOf = (event: number | undefined) => selectedStep(currentScenario(), { subject: { logger: null }, event });
  expect([0, 2, 3, undefined].map(stepOf)).toEqual([0, 0, 2, 2]);
});

test('an earlier moment cuts the scenario and leaves the application running', () => {
  const whole = { version: 1 as const, steps: [A, { ...B, repeat: 3 }] };
  expect(shownAt(whole, { step: 1, fired: 3 })).toEqual({ scenario: whole, isCut: false });
  const { scenario } = shownAt(whole, { step: 1, fired: 2 });
  expect(scenario).toEqual({ version: 1, steps: [A, { ...B, repeat: 2 }], keepsRunning: true });
});

test('each undo step is one reload while Watch is on, and none of them is saved or stays afterwards', () => {
  startWatching();
  changeText(`${CONFIG} `, 'typing', 0);
  changeText(`${CONFIG}  `, 'typing', 1);
  changeText(`${CONFIG}\n`);
  expect(steps().slice(3)).toEqual([{ reload: `${CONFIG}  ` }, { reload: `${CONFIG}\n` }]);
  expect(playedScenario().startsFrom).toBe(CONFIG);
  expect(currentWork().scenario.steps).toEqual([A, B, C]);
  stopWatching();
  expect(playedScenario()).toEqual({ version: 1, steps: [A, B, C] });
});

test('opening another document turns Watch off', () => {
  startWatching();
  replaceWork(workWith('<log4net />'));
  expect(playedScenario()).toEqual({ version: 1, steps: [] });
});

test('the view follows the text and the steps by itself', async () => {
  changeText(`${CONFIG} `);
  await expect.poll(() => useViewState.getState().text, { timeout: 10_000 }).toBe(`${CONFIG} `);
  setSteps([A]);
  await expect.poll(() => useViewState.getState().view?.steps, { timeout: 10_000 }).toHaveLength(1);
});

test('only typing keeps the cursor', () => {
  setCursor(3);
  changeText(`${CONFIG} `, 'typing');
  expect(useSelection.getState().cursor).toBe(3);
  undo();
  expect(useSelection.getState().cursor).toBeUndefined();
});

test.each([
  ['picking an event', () => selectEvent(0)],
  ['changing the steps', () => setSteps([A])],
])('a trial event outlasts an edit, and ends on %s', (_, end) => {
  tryEvent({ logger: 'Shop', level: 'WARN' });
  changeText(`${CONFIG} `);
  expect(useSelection.getState().trial).toBeDefined();
  end();
  expect(useSelection.getState().trial).toBeUndefined();
});

test('Watch never replaces a step that the user added', () => {
  startWatching();
  changeText(`${CONFIG} `, 'typing', 0);
  setSteps([...steps(), A]);
  changeText(`${CONFIG}  `, 'typing', 1);
  expect(steps().slice(3)).toEqual([{ reload: `${CONFIG} ` }, A, { reload: `${CONFIG}  ` }]);
});

test('malformed XML is drawn from the last good text of the same document only', async () => {
  const loggers = () => useViewState.getState().view?.root.children.map(({ name }) => name);
  replaceWork(workWith('<log4net><logger name="Old" /></log4net>'));
  await refreshView();
  changeText('<log4net><');
  await refreshView();
  expect(loggers()).toEqual(['Old']);
  replaceWork(workWith('<log4net><'));
  await refreshView();
  expect(loggers()).toEqual([]);
});

test('the end of the offer to bring a step back leaves a later toast alone', () => {
  removeStep(0);
  showError('Not saved.');
  setSteps([A]);
  expect(currentToast()?.text).toBe('Not saved.');
});
