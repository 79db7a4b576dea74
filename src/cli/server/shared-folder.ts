import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { decodeFile, type FileTexts, type FolderFacts, type PassedOver } from '../..';
import { causeOf } from '../outcome';
import type { ReadFolder } from '../project/read-projects';
import { openSharedFile, type SharedFile } from './shared-file';

/** A folder of which the page may read and write the configs and the transforms, and nothing else. */
export interface SharedFolder {
  /** By their paths in the facts. A path that is asked for is only ever looked up here, and never on the disk. */
  files: ReadonlyMap<string, SharedFile>;
  /** The facts as they were at the start, with the files' texts as they are now. */
  read(): Promise<{ name: string; facts: FolderFacts; texts: FileTexts }>;
}

/** A file is refused once a link has taken its place, or that of a folder above it. */
function withoutLinks(file: SharedFile, target: string): SharedFile {
  async function checkPlace(): Promise<void> {
    const now = await realpath(target).catch(() => target);
    if (now !== target) throw Object.assign(new Error('a link has taken its place'), { code: 'ELOOP' });
  }
  return {
    ...file,
    read: () => checkPlace().then(() => file.read()),
    save: (bytes, expected) => checkPlace().then(() => file.save(bytes, expected)),
  };
}

/** The files that are shared are those whose texts were read: the configs and the transforms. */
export async function shareFolder({ root: folder, facts, texts: found }: ReadFolder): Promise<SharedFolder> {
  const root = await realpath(folder);
  const files = new Map<string, SharedFile>();
  const passedOver: PassedOver[] = [...facts.passedOver];
  for (const file of Object.keys(found)) {
    try {
      const target = await realpath(path.join(root, file));
      const inside = path.relative(root, target);
      const isOutside = inside.split(path.sep)[0] === '..' || path.isAbsolute(inside);
      if (isOutside) passedOver.push({ file, reason: 'It leads out of the folder.' });
      else files.set(file, { ...withoutLinks(await openSharedFile(target), target), name: path.basename(file) });
    } catch (error) {
      passedOver.push({ file, reason: `It cannot be opened: ${causeOf(error).replace(/\.$/, '')}.` });
    }
  }

  async function read(): ReturnType<SharedFolder['read']> {
    const texts: [string, string][] = [];
    const gone: PassedOver[] = [];
    for (const [file, shared] of files) {
      await shared.read().then(
        ({ bytes }) => texts.push([file, decodeFile(bytes).text]),
        (error: unknown) => gone.push({ file, reason: `It cannot be read: ${causeOf(error)}.` }),
      );
    }
    const name = path.basename(root) || root;
    return { name, facts: { ...facts, passedOver: [...passedOver, ...gone] }, texts: Object.fromEntries(texts) };
  }
  return { files, read };
}
