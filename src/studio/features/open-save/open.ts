import { queries } from '../../../worker/web-client';
import { decodeBlob } from '../../store/decode-file';
import { useDocument, UTF_8, type DiskFile, type OpenFile } from '../../store/document';
import { editsDone } from '../../store/edit';
import { dismissError, showError, showToast } from '../../store/page';
import { inputsForAnotherConfig } from '../../store/pane-inputs';
import { ownScenario } from '../../store/scenario';
import { useWorkspace } from '../../store/workspaces/open-workspace';
import { isReadable, openEntry, readEntry } from '../../store/workspaces/saved-workspaces';
import { openWork } from '../../store/workspaces/session';
import { messageOf } from '../../ui/message-of';

/**
 * Opens a config as a new workspace, with events for its own loggers. Runs as and the forecast's load are carried over.
 */
export async function openFile(file: OpenFile, disk?: DiskFile): Promise<void> {
  const { host } = ownScenario();
  // A config past a limit opens all the same, so that it can be mended. The view then names the limit.
  const steps = await queries('events')
    .suggestSteps(file.text, host)
    .catch(() => []);
  await editsDone();
  const { id } = useWorkspace.getState();
  const { name, text, opened } = useDocument.getState();
  // An error stays until it is dismissed, and would now seem to be about this file.
  dismissError();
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

export const isScenarioFile = ({ name }: File): boolean => /\.jsonc?$/i.test(name);

/**
 * XML in a misread encoding has NULs too. It does not count as binary, so that it opens and Problems can name the
 * cause.
 */
const isBinary = (text: string): boolean => text.includes('\0') && !text.slice(0, 16).includes('<');

/** Asks what to do with a file that holds only a snippet. A usual config does not wait for the answer. */
async function offerSnippet(text: string, openUnchanged: () => Promise<void>): Promise<boolean> {
  const hasRoot = /<configuration[\s>]/.test(text) || (/<log4net[\s>]/.test(text) && !text.includes('<configSections'));
  return !hasRoot && (await import('./paste')).offerPaste(text, { configs: 'none', openNew, openUnchanged });
}

/** A scenario replaces the steps and Runs as. A transform of the open config is applied to it. Any other file opens as a config. */
export async function openChosenFile(content: File, handle?: FileSystemFileHandle): Promise<void> {
  if (isScenarioFile(content)) return (await import('../../store/import-scenario')).importScenario(content);
  const { name } = content;
  try {
    const file = await decodeBlob(name, content);
    if (isBinary(file.text)) throw new Error('It is a binary file, and a config is XML text.');
    const open = (): Promise<void> => openFile(file, handle && { handle, text: file.text });
    const openAlone = (): Promise<void> => open().catch(showError);
    // The cheap test comes first, so that a usual config does not wait for the code of transforms.
    const mayTransform = /XML-Document-Transform|\sxdt:/i.test(file.text);
    if (mayTransform && (await (await import('../shared/environments')).applyIfTransform(file, openAlone))) return;
    if (!(await offerSnippet(file.text, openAlone))) await open();
  } catch (error) {
    showError(`${name} could not be opened. ${messageOf(error)}`);
  }
}

/** Returns the fragment of a link to a workspace or a task, whichever site made it, or undefined for any other text. */
export function fragmentOf(text: string): string | undefined {
  return /^https?:[^\s#]*#((?:\w+(?::|%3A)|(?:lesson|exercise|practice)=)[^]*)$/i
    .exec(text.trim())?.[1]
    ?.replace(/\s/g, '');
}

/** Text has no bytes yet, so it takes the encoding that it declares. */
async function openXml(text: string): Promise<void> {
  const encoding = (await queries('opening').declaredEncoding(text)) ?? UTF_8;
  await openFile({ name: 'log4net.config', text, encoding });
}

const openNew = (text: string): Promise<void> => openXml(text).catch(showError);

/** Opens a share link or XML. It asks first about a snippet, and about the whole `configs` that are named. */
export async function openText(text: string, configs: 'all' | 'repaired' = 'repaired'): Promise<void> {
  const fragment = fragmentOf(text);
  // A task opens through the page's address, which it then keeps.
  if (fragment && /^\w+=/.test(fragment)) return location.assign(`#${fragment}`);
  if (fragment) return (await import('../../store/open-link')).openLink(fragment);
  try {
    const content = text.replace(/^\ufeff/, '');
    const { offerPaste } = await import('./paste');
    if (await offerPaste(content, { configs, openNew, openUnchanged: () => openNew(content) })) return;
    // Broken XML opens, so that it can be mended. So does whatever the user has confirmed in the Paste dialog.
    if (configs === 'all' || /^\s*<|<(log4net|appender)\b/.test(content)) await openXml(content);
    else showError('The pasted text is not XML, so nothing was opened.');
  } catch (error) {
    showError(`The text could not be opened. ${messageOf(error)}`);
  }
}
