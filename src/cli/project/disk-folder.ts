import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import path from 'node:path';
import { isSkippedFolder, type Folder, type PassedOver } from '../..';
import { causeOf, InputError } from '../outcome';
import { isWithin } from '../paths';

const MOST_FILES = 1_000_000;
const PROJECT_FILE = /\.\w*proj$/i;
const LEADS_OUTSIDE = 'It is a link that leads out of the folder.';

export interface DiskFolder extends Folder {
  /** The folders whose files are missing from the list. */
  unlisted: PassedOver[];
}

/** The calls are synchronous because there is one for every file, and waiting would take most of the time. */
class Lister {
  readonly files: Folder['files'][number][] = [];
  readonly unlisted: PassedOver[] = [];

  constructor(
    private readonly realRoot: string,
    private readonly onFolder: () => void,
  ) {}

  /** `prefix` is the folder's path in the list. */
  walk(folder: string, prefix: string, isLinked: boolean): void {
    this.onFolder();
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.unlisted.push({ file: prefix.slice(0, -1), reason: `It cannot be read: ${causeOf(error)}.` });
    }
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [place, name] = [path.join(folder, entry.name), prefix + entry.name];
      const stats = entry.isDirectory() ? entry : statsOf(place);
      if (stats?.isDirectory()) {
        if (isSkippedFolder(entry.name)) continue;
        if (entry.isSymbolicLink()) this.follow(place, name, isLinked);
        else this.walk(place, `${name}/`, isLinked);
      } else if (stats?.isFile() && 'size' in stats && !(isLinked && PROJECT_FILE.test(name))) {
        // A project behind a link is listed under its own name already.
        this.files.push({ path: name, size: stats.size });
      }
    }
    if (this.files.length > MOST_FILES)
      throw new InputError(`${this.realRoot} holds more than a million files. Name a folder inside it.`);
  }

  /** No link is followed behind another, so links can neither loop nor multiply. */
  private follow(link: string, name: string, isLinked: boolean): void {
    const target = realpathSync(link);
    if (!isWithin(this.realRoot, target)) this.unlisted.push({ file: name, reason: LEADS_OUTSIDE });
    else if (isWithin(target, link)) return;
    else if (isLinked) this.unlisted.push({ file: name, reason: 'It is a link behind another link.' });
    else this.walk(target, `${name}/`, true);
  }
}

/** A link that leads nowhere has none. */
function statsOf(place: string): Stats | undefined {
  try {
    return statSync(place);
  } catch {
    return undefined;
  }
}

/** Lists a folder for the core. A file that a link brings in from outside is listed, and cannot be read. */
export function listFolder(root: string, onFolder: () => void = () => {}): DiskFolder {
  const realRoot = realpathSync(root);
  const lister = new Lister(realRoot, onFolder);
  lister.walk(realRoot, '', false);
  function readNow(file: string): Uint8Array {
    const real = realpathSync(path.join(realRoot, file));
    if (!isWithin(realRoot, real)) throw new Error(LEADS_OUTSIDE);
    return readFileSync(real);
  }
  return { files: lister.files, unlisted: lister.unlisted, read: (file) => Promise.resolve(file).then(readNow) };
}
