import type { Example } from '../../../learn/example';
import { queries } from '../../../worker/web-client';
import { UTF_8 } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showPane, showToast } from '../../store/page';
import { openWork } from '../../store/workspaces/session';

export const loadExamples = queries('examples').groups;

export async function openExample(example: Example): Promise<void> {
  const { title, purpose, fileName = 'log4net.config', text, host, steps, pane } = example;
  await editsDone();
  openWork({ title, file: { name: fileName, text, encoding: UTF_8 }, scenario: { version: 1, host, steps } });
  showPane('output');
  showPane(pane ?? 'flow');
  showToast({ text: purpose });
}
