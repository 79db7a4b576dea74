import type { Subject } from '../../../config/lookup';
import type { View } from '../../../views/view-model';
import { loadExamples, openExample } from '../../features/examples/open';
import { lessonQueries, openLesson } from '../../features/learn/open-lesson';
import { choosePageView } from '../../store/page';
import { select } from '../../store/selection';
import { allLoggers } from '../../store/subjects';
import { PAGE_VIEW_IDS, PAGE_VIEWS, panesOf } from '../panes/page-views';
import { goToPane } from '../panes/pane-focus';
import { PANES } from '../panes/pane-list';
import type { Command } from './search';

export function pageViews(): Command[] {
  return PAGE_VIEW_IDS.map((id) => {
    const { title, help } = PAGE_VIEWS[id];
    return { group: 'View', label: `${title} view`, help, run: () => choosePageView(id) };
  });
}

export function panes(): Command[] {
  return panesOf('studio').map((id) => ({ group: 'Pane', label: PANES[id].title, run: () => goToPane(id) }));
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
  const [groups, lessons] = await Promise.all([loadExamples(), lessonQueries.lessons()]);
  return [
    ...groups
      .flatMap(({ examples }) => examples)
      .map((one) => ({ group: 'Example', label: one.title, help: one.purpose, run: () => openExample(one) })),
    ...lessons.map(({ id, title }) => ({ group: 'Lesson', label: title, run: () => openLesson(id) })),
  ];
}
