import type { Form, Setup } from '../../../analysis/start-up/model';
import { queries } from '../../../worker/web-client';
import { changeInputs, useDocument } from '../../store/document';
import { latestOnly } from '../../store/latest-only';
import { setupOf } from '../../store/project-facts';
import { setResult } from '../../store/results';
import { currentScenario } from '../../store/scenario';
import { refreshView, useViewState } from '../../store/view';
import { messageOf } from '../../ui/message-of';

export const FORM_LABELS: Record<Form, string> = {
  attribute: 'Assembly attribute',
  file: 'XmlConfigurator, a file',
  watch: 'ConfigureAndWatch',
  section: 'XmlConfigurator, the section',
  settings: 'appSettings alone',
  basic: 'BasicConfigurator',
  provider: 'AddLog4Net',
  none: 'Nothing',
};

/** This setup applies until the user chooses one, unless the project has one. */
const defaultSetup = (fileName: string): Setup => ({
  application: /^web\.config$/i.test(fileName) ? 'aspnet' : 'console',
  form: 'attribute',
});

export function useSetup(): Setup {
  const fileName = useDocument(({ name }) => name);
  return useDocument(setupOf) ?? defaultSetup(fileName);
}

const refresh = latestOnly(async () => {
  const { text, name: fileName } = useDocument.getState();
  const { text: viewed } = useViewState.getState();
  if (text !== viewed) return;
  const setup = setupOf(useDocument.getState()) ?? defaultSetup(fileName);
  try {
    const result = await queries('startUp').follow({ text, fileName, setup, host: currentScenario().host });
    if (result) setResult('startUp', { result });
  } catch (error) {
    setResult('startUp', { failure: messageOf(error) });
  }
});

/** Changes the setup, and resolves when the result has caught up. The first choice makes the setup drive the run. */
export async function choose(change: Partial<Setup>): Promise<undefined> {
  const document = useDocument.getState();
  const setup = setupOf(document) ?? defaultSetup(document.name);
  changeInputs({ setup: { ...setup, drivesRun: setup.drivesRun ?? true, ...change } });
  await Promise.all([refresh(), refreshView()]);
}

/** Keeps the result current until the returned function is called. */
export function followDocument(): () => void {
  void refresh();
  return useViewState.subscribe(() => void refresh());
}
