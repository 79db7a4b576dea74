import './testing/browser';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { changeText, setSteps } from './document';
import { setOutputsInSight } from './page';
import { workWith } from './testing/page';
import { refreshView, useViewState } from './view';
import { replaceWork } from './work';

const appender = (name: string, pattern: string) =>
  `<appender name="${name}" type="log4net.Appender.ConsoleAppender">
    <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout>
  </appender>`;
const configWith = (pattern: string) => `<log4net>${appender('Seen', pattern)}${appender('Other', '%m')}
  <root><appender-ref ref="Seen" /><appender-ref ref="Other" /></root></log4net>`;

beforeEach(async () => {
  replaceWork(workWith(configWith('a')));
  setSteps([{ log: { logger: 'Shop', level: 'INFO', message: 'paid' } }]);
  setOutputsInSight(['Seen']);
  await refreshView();
});

/** Fills a list with each state that is drawn: the output in sight, and the pattern that the rest of the view is of. */
function watchStates(onState?: (states: string[]) => void): string[] {
  const states: string[] = [];
  const stop = useViewState.subscribe(({ view, text = '' }) => {
    states.push(`output ${view?.outputs[0]?.entries[0]?.text}, view ${/value="(\w+)"/.exec(text)?.[1]}`);
    onState?.(states);
  });
  onTestFinished(stop);
  return states;
}

test('when the user types on, the output follows each key and the whole view follows the last', async () => {
  const type = (pattern: string): Promise<void> => {
    changeText(configWith(pattern), 'typing');
    return refreshView();
  };
  const states = watchStates(({ length }) => void (length === 1 && type('abc')));
  await type('ab');
  expect([...new Set(states)]).toEqual(['output ab, view a', 'output abc, view a', 'output abc, view abc']);
});

test('a change that was not typed is drawn at once as a whole', async () => {
  const states = watchStates();
  changeText(configWith('b'));
  await refreshView();
  expect([...new Set(states)]).toEqual(['output b, view b']);
});
