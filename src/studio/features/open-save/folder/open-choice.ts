import type { HostSettings } from '../../../../engine/scenario';
import type { ConfigChoice } from '../../../../project/folder-reading';
import type { KeptProject } from '../../../../project/kept-project';
import { fileNameOf } from '../../../../text/describe-place';
import { queries } from '../../../../worker/web-client';
import { decodeBlob } from '../../../store/decode-file';
import { setDiskFile, setProject, useDocument, type DiskFile, type OpenFile } from '../../../store/document';
import { editsDone } from '../../../store/edit';
import type { KnownFolder } from '../../../store/folder';
import { dismissError } from '../../../store/page';
import { inputsForAnotherConfig } from '../../../store/pane-inputs';
import { isSameConfig } from '../../../store/project-facts';
import { ownScenario } from '../../../store/scenario';
import { isReadable, listEntries, openEntry, type ReadableEntry } from '../../../store/workspaces/saved-workspaces';
import { openWork } from '../../../store/workspaces/session';
import { readDisk } from '../disk-file';
import { checkDiskFile } from '../lazy-save';

const projects = queries('project');

async function fileOf({ source }: KnownFolder, path: string): Promise<{ file: OpenFile; disk?: DiskFile }> {
  if ('token' in source) {
    const { file, id } = await readDisk({ token: source.token, path });
    return { file, disk: { token: source.token, path, id, text: file.text } };
  }
  const bytes = source.bytes[path];
  if (!bytes) throw new Error('It could not be read.');
  return { file: await decodeBlob(fileNameOf(path), new Blob([bytes.slice()])) };
}

/** The workspace that this config already has. One of a served file is kept in step with the disk when it opens. */
async function earlierWorkspace(
  kept: KeptProject,
  file: OpenFile,
  disk?: DiskFile,
): Promise<ReadableEntry | undefined> {
  return (await listEntries()).filter(isReadable).find(({ record }) => {
    if (disk) return record.disk?.id === disk.id;
    return isSameConfig(record.project, kept) && [record.file.text, record.text].includes(file.text);
  });
}

/** Runs as is carried over from the open config, but must not override what this project says. */
function carriedHost(facts: HostSettings): HostSettings {
  const isOwn = ([name]: [string, unknown]): boolean => !(name in facts) && name !== 'provider';
  return Object.fromEntries(Object.entries(ownScenario().host ?? {}).filter(isOwn));
}

/** Opens one of a folder's configs with its project's facts, in the workspace that it already has where there is one. */
export async function openChoice(known: KnownFolder, { config, project: facts }: ConfigChoice): Promise<void> {
  const { file, disk } = await fileOf(known, config);
  const kept = await projects.keptProjectOf(known.reading, config, facts?.project);
  await editsDone();
  const earlier = await earlierWorkspace(kept, file, disk);
  const { environment: last, ignored } = earlier?.record.project ?? {};
  const project = await projects.reopened({ ...kept, environment: last, ignored });
  dismissError();
  if (earlier) {
    openEntry(earlier);
    setProject(project);
    const { disk: known } = useDocument.getState();
    if (disk && known) setDiskFile({ ...disk, text: known.text });
    return checkDiskFile();
  }
  const host = carriedHost(project.host);
  // A config past a limit opens all the same, so that it can be mended.
  const steps = await projects.suggestSteps(file.text, { ...project.host, ...host }, facts).catch(() => []);
  const inputs = { ...inputsForAnotherConfig(), setup: undefined };
  openWork({ file, disk, project, inputs, scenario: { version: 1, host, steps } });
}
