import { queries } from '../../worker/web-client';
import { useDocument, UTF_8, type OpenFile } from '../state/document';
import { editsDone } from '../state/edit';
import { useScenario } from '../state/scenario';
import { messageOf, showError, showToast, useToast } from '../state/toast';
import type { DiskFile } from '../state/work';
import { isReadable, openEntry, readEntry } from '../workspaces/library';
import { inputsForAnotherConfig } from '../workspaces/pane-inputs';
import { openWork, useWorkspace } from '../workspaces/session';

const MAX_MEGABYTES = 10;

/** Runs as and the load stay, and the file gets events for its own loggers. */
export async function openFile(file: OpenFile, disk?: DiskFile): Promise<void> {
  const { host } = useScenario.getState();
  // A config past a limit opens all the same, so that it can be mended. The view then names the limit.
  const steps = await queries('events')
    .suggestSteps(file.text, host)
    .catch(() => []);
  await editsDone();
  const { id } = useWorkspace.getState();
  const { name, text, opened } = useDocument.getState();
  // An error stays until it is dismissed, and would now seem to be about this file.
  if (useToast.getState().toast?.isError) useToast.setState({ toast: undefined });
  openWork({ file, disk, scenario: { version: 1, host, steps }, inputs: inputsForAnotherConfig() });
  if (id && text !== opened.text) {
    const goBack = async (): Promise<void> => {
      const entry = await readEntry(id);
      if (isReadable(entry)) openEntry(entry);
    };
    const action = { label: 'Go back', run: () => void goBack() };
    showToast({ text: `Your edited ${name} is kept as a workspace.`, action });
  }
}

export async function decodeBlob(name: string, content: Blob): Promise<OpenFile> {
  if (content.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  const bytes = new Uint8Array(await content.arrayBuffer());
  return { name, bytes, ...(await queries('opening').decode(bytes)) };
}

export const isScenarioFile = ({ name }: File): boolean => /\.jsonc?$/i.test(name);

/** XML in a misread encoding has NULs too. It opens, so that Problems can name the cause. */
const isBinary = (text: string): boolean => text.includes('\0') && !text.slice(0, 16).includes('<');

/** A scenario replaces the steps and Runs as. Any other file opens as a config. */
export async function openChosenFile(content: File, handle?: FileSystemFileHandle): Promise<void> {
  if (isScenarioFile(content)) return (await import('../scenario/transfer')).importScenario(content);
  const { name } = content;
  try {
    const file = await decodeBlob(name, content);
    if (isBinary(file.text)) throw new Error('It is a binary file, and a config is XML text.');
    await openFile(file, handle && { handle, text: file.text });
  } catch (error) {
    showError(`${name} could not be opened. ${messageOf(error)}`);
  }
}

/** The fragment of a share link, whichever studio made it. */
export function fragmentOf(text: string): string | undefined {
  return /^https?:[^\s#]*#(\w+(?::|%3A)[^]*)$/i.exec(text.trim())?.[1]?.replace(/\s/g, '');
}

/** Opens a share link or XML. Text has no bytes yet, so it takes the encoding that it declares. */
export async function openText(text: string): Promise<void> {
  const fragment = fragmentOf(text);
  if (fragment) return (await import('../share/open-link')).openLink(fragment);
  try {
    const content = text.replace(/^\ufeff/, '');
    const encoding = (await queries('opening').declaredEncoding(content)) ?? UTF_8;
    await openFile({ name: 'log4net.config', text: content, encoding });
  } catch (error) {
    showError(`The text could not be opened. ${messageOf(error)}`);
  }
}
