import type { Subject } from '../../config/lookup';
import type { View } from '../../views/view-model';
import { loadExamples, openExample } from '../examples/open';
import { allLoggers } from '../flow/nodes';
import { openLesson, teacher } from '../learn/session';
import { goToPane } from '../shell/pane-focus';
import { CONFIG_ROW, RUN_ROW } from '../shell/pane-list';
import { select } from '../state/selection';
import type { Command } from './search';

export function panes(): Command[] {
  return [...CONFIG_ROW, ...RUN_ROW]
    .flatMap((slot) => slot.panes)
    .map((pane) => ({ group: 'Pane', label: pane.title, run: () => goToPane(pane.id) }));
}

const inspect = (subject: Subject) => (): void => {
  select(subject);
  goToPane('inspector');
};

export function partsOf({ root, appenders }: View): Command[] {
  return [
    ...allLoggers(root).map(({ name }) => ({ group: 'Logger', label: name ?? 'root', run: inspect({ logger: name }) })),
    ...appenders.map(({ id }) => ({ group: 'Appender', label: id.appender || '(no name)', run: inspect(id) })),
  ];
}

export async function examplesAndLessons(): Promise<Command[]> {
  const [groups, lessons] = await Promise.all([loadExamples(), teacher.lessons()]);
  return [
    ...groups
      .flatMap(({ examples }) => examples)
      .map((one) => ({ group: 'Example', label: one.title, help: one.purpose, run: () => openExample(one) })),
    ...lessons.map(({ id, title }) => ({ group: 'Lesson', label: title, run: () => openLesson(id) })),
  ];
}
