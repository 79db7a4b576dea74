import { queries } from '../../../worker/web-client';
import { decodeBlob } from '../../store/decode-file';
import { setProject, useDocument, type OpenFile } from '../../store/document';
import { dismissError, showError, showToast, type Toast } from '../../store/page';
import { EXAMPLE } from '../../store/starting-work';
import { messageOf } from '../../ui/message-of';

export function useEnvironmentNames(): string[] {
  return useDocument(({ project }) => project?.environmentNames) ?? [];
}

/** Takes the chosen environment away from a config that was opened alone. */
export async function removeEnvironment(): Promise<void> {
  const { project } = useDocument.getState();
  const left = project && (await queries('environments').removed(project));
  if (useDocument.getState().project === project) setProject(left);
}

async function addTransform({ name: path, text }: OpenFile, action?: Toast['action']): Promise<void> {
  const { name, project, opened } = useDocument.getState();
  const added = await queries('environments').added(project, name, { path, text });
  if (useDocument.getState().opened !== opened) return;
  setProject(added);
  dismissError();
  showToast({ text: `${path} is added as the environment ${added.environment}.`, action });
}

export async function addChosenTransform(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    await addTransform(await decodeBlob(file.name, file));
  } catch (error) {
    showError(`The file could not be added. ${messageOf(error)}`);
  }
}

/** Applies a file that is being opened if it is a transform of the user's open config, and says whether it did. */
export async function applyIfTransform(file: OpenFile, openAlone: () => void): Promise<boolean> {
  const { text, opened } = useDocument.getState();
  if (opened.text === EXAMPLE.file.text || !(await queries('environments').isTransformOf(text, file.text)))
    return false;
  await addTransform(file, { label: 'Open it alone', run: openAlone });
  return true;
}
