import type { KeptProject } from '../../project/kept-project';
import { queries } from '../../worker/web-client';
import { setProject, useDocument } from './document';
import { showError } from './page';

let changes: Promise<void> = Promise.resolve();

/**
 * Changes the open project, and has the worker settle what follows from it. Changes are made in order, and one is
 * dropped when another document has been opened since.
 */
export function changeProject(change: (project: KeptProject) => Partial<KeptProject>): Promise<void> {
  const { opened } = useDocument.getState();
  async function apply(): Promise<void> {
    const { project } = useDocument.getState();
    if (!project || useDocument.getState().opened !== opened) return;
    const changed = await queries('project').opened({ ...project, ...change(project) });
    if (useDocument.getState().opened === opened) setProject(changed);
  }
  changes = changes.then(apply).catch(showError);
  return changes;
}

/** Without a name, the config runs as it is written. */
export function chooseEnvironment(environment: string | undefined): Promise<void> {
  return changeProject(() => ({ environment }));
}
