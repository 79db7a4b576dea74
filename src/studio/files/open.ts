import { ask } from '../../worker/web-client';
import { useDraft } from '../events/draft';
import { useDocument, UTF_8, type OpenFile } from '../state/document';
import { editsDone } from '../state/edit';
import { useScenario } from '../state/scenario';
import { messageOf, showError, showToast } from '../state/toast';
import { currentWork, replaceWork, type Work } from '../state/work';
import { EXAMPLE } from './example';

const MAX_MEGABYTES = 10;

/** Every way of opening ends here. Edits that would be lost can be brought back. */
export function openWork(work: Work): void {
  const { text, opened } = useDocument.getState();
  const previous = currentWork();
  replaceWork(work);
  if (text === opened.text) return;
  showToast({
    text: `Your edited ${previous.file.name} was closed.`,
    action: { label: 'Bring back', run: () => openWork(previous) },
  });
}

/** Runs as stays, and the file gets events for its own loggers. */
async function openFile(file: OpenFile): Promise<void> {
  const { host } = useScenario.getState();
  const steps = await ask((engine) => engine.suggestSteps(file.text, host));
  await editsDone();
  openWork({ file, scenario: { version: 1, host, steps } });
  const last = steps.at(-1);
  if (last && 'log' in last) useDraft.setState({ logger: last.log.logger, message: 'Something happened' });
}

async function decode(name: string, content: Blob): Promise<OpenFile> {
  if (content.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  const bytes = new Uint8Array(await content.arrayBuffer());
  return { name, bytes, ...(await ask((engine) => engine.decode(bytes))) };
}

export async function openBytes(name: string, content: Blob): Promise<void> {
  try {
    await openFile(await decode(name, content));
  } catch (error) {
    showError(`${name} could not be opened. ${messageOf(error)}`);
  }
}

/** Text has no bytes yet, so it takes the encoding that it declares. */
export async function openText(text: string): Promise<void> {
  try {
    const content = text.replace(/^\ufeff/, '');
    const encoding = (await ask((engine) => engine.declaredEncoding(content))) ?? UTF_8;
    await openFile({ name: 'log4net.config', text: content, encoding });
  } catch (error) {
    showError(`The text could not be opened. ${messageOf(error)}`);
  }
}

async function fetchServedFile(token: string): Promise<OpenFile> {
  const response = await fetch(`api/file?token=${encodeURIComponent(token)}`);
  const name = response.headers.get('X-File-Name');
  if (!response.ok || name === null) throw new Error('Start the command again, and use the address that it prints.');
  return decode(decodeURIComponent(name), await response.blob());
}

/** The file that the command was given, or else the example. */
export async function openFirstWork(): Promise<void> {
  const token = new URLSearchParams(location.search).get('token');
  try {
    if (token !== null) return await openFile(await fetchServedFile(token));
  } catch (error) {
    showError(`The command’s file could not be opened. ${messageOf(error)}`);
  }
  replaceWork(EXAMPLE);
}
