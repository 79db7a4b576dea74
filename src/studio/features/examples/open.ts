import type { Example } from '../../../learn/example';
import { queries } from '../../../worker/web-client';
import { UTF_8 } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showPane, showToast, type PaneId } from '../../store/page';
import { openWork } from '../../store/workspaces/session';

export const loadExamples = queries('examples').groups;

export async function openExample(example: Example): Promise<void> {
  const { title, purpose, fileName = 'log4net.config', text, host, steps, pane } = example;
  await editsDone();
  openWork({ title, file: { name: fileName, text, encoding: UTF_8 }, scenario: { version: 1, host, steps } });
  showPane('output');
  // The examples are data of the core, which does not know the page's panes.
  showPane((pane ?? 'flow') as PaneId);
  showToast({ text: purpose });
}
