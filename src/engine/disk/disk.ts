import type { Host } from '../../config/host';
import { LimitError, LIMITS } from '../../config/limits';
import { DotNetException } from '../../dotnet/exception';
import { getDirectoryName, getFullPath, pathKey } from '../../dotnet/paths';
import type { GrowingText } from '../text-log';
import { FileData } from './file-data';
import { Folder, hasTooManyGone, type NumberSearch } from './folder';
import type { Journal } from './journal';
import { PathParser, type ParsedPath } from './path-parser';
import { HELD, sharesWriting, type Share } from './sharing';

/** The system refuses an operation. The message completes "cannot …: ". */
export class DiskError extends Error {}

/** A file cannot be opened, because another appender has it open and does not share it. */
export class FileLockedError extends DiskError {}

/** A file that is open for writing. */
export interface Handle {
  /** The path that the file had when it was opened. It may have been renamed since. */
  path: string;
  data: FileData;
  position: number;
  /** The size of the file when it was opened. .NET does not let a stream that appends go back before that. */
  start: number;
  /** Others may write to the file while this is open. */
  shared: boolean;
}

export interface DiskFile {
  path: string;
  folder: Folder;
  name: string;
  data: FileData;
}

/** A file that another program has open for reading. */
interface Hold {
  /** The `pathKey` of the path that it was opened by. It may have been renamed since. */
  key: string;
  data: FileData;
  share: Share;
}

/** Files and folders, with the system's rules for letter case and for open files. */
export class Disk {
  /** When set, files keep their sizes but no content, which is all that a forecast needs. */
  sizesOnly = false;
  fileCount = 0;
  /**
   * Files and folders are listed by their `pathKey`. A file that is gone keeps its key for a while, since a large Map
   * gets slower each time that the same key is deleted and added again, as every roll would do.
   */
  private files = new Map<string, DiskFile | undefined>();
  private readonly folders = new Map<string, Folder>();
  protected readonly paths: PathParser;
  private readonly handles = new Set<Handle>();
  private holds: Hold[] = [];

  constructor(
    private readonly host: Host,
    readonly now: () => number,
    private readonly newText: () => GrowingText,
    readonly journal?: Journal,
  ) {
    this.paths = new PathParser(host, (path) => this.fullPath(path));
    this.makeFolder(this.fullPath('.'));
  }

  private fullPath(path: string): string {
    try {
      return getFullPath(path, this.host.baseDirectory, this.host);
    } catch (error) {
      throw error instanceof DotNetException ? new DiskError(error.message.replace(/\.$/, '')) : error;
    }
  }

  find(path: string): FileData | undefined {
    try {
      return this.files.get(this.paths.parse(path).key)?.data;
    } catch (error) {
      if (error instanceof DiskError) return undefined;
      throw error;
    }
  }

  all(): DiskFile[] {
    return [...this.files.values()].filter((file) => file !== undefined);
  }

  private add({ path, key, folder: asked, name }: ParsedPath, folder: Folder, data: FileData): DiskFile {
    const file = { path: folder.path === asked ? path : folder.path + path.slice(asked.length), folder, name, data };
    this.files.set(key, file);
    this.fileCount++;
    folder.add(name);
    return file;
  }

  private remove(key: string): void {
    const file = this.files.get(key);
    file?.folder.remove(file.name);
    this.files.set(key, undefined);
    this.fileCount--;
    if (hasTooManyGone(this.files.size, this.fileCount))
      this.files = new Map([...this.files].filter(([, kept]) => kept));
  }

  private folderOf(path: string): Folder | undefined {
    return this.folders.get(this.paths.folderKeyOf(path));
  }

  /** Whether the folder of a full path holds any file. */
  hasFilesBeside(path: string): boolean {
    return (this.folderOf(path)?.fileCount ?? 0) > 0;
  }

  /** The highest number that a search finds in the folder of a full path, or 0. */
  highestNumberBeside(path: string, search: NumberSearch): number {
    return this.folderOf(path)?.highestNumber(search) ?? 0;
  }

  /** The folder for a file, after checking that the file can be there. */
  private checkedFolder({ key, folder, folderKey, problem }: ParsedPath, makeFolders: boolean): Folder {
    if (problem) throw new DiskError(problem.replace(/\.$/, ''));
    let found = this.folders.get(folderKey);
    if (!found && folder.split(/[\\/]/).length > LIMITS.folders)
      throw new LimitError(`A file's path has more than ${LIMITS.folders} folders, the limit.`);
    if (makeFolders) found ??= this.makeFolder(folder);
    if (this.folders.has(key)) throw new DiskError('it is a folder');
    if (!found) throw new DiskError(`there is no folder ${folder}`);
    return found;
  }

  /** Finds the folder, or creates it and its parents. */
  private makeFolder(path: string): Folder {
    const key = pathKey(path, this.host);
    if (this.files.get(key)) throw new DiskError(`${path} is a file, not a folder`);
    const parent = getDirectoryName(path, this.host);
    const folder =
      this.folders.get(key) ?? new Folder(parent ? this.makeFolder(parent).path + path.slice(parent.length) : path);
    this.folders.set(key, folder);
    return folder;
  }

  /**
   * Whether opening the file is refused. On Windows, both the holder and the newcomer must share it. On Mono only the
   * holder must, and .NET on Linux refuses nobody.
   */
  private isLocked({ writers, exclusiveWriters }: FileData, shared: boolean): boolean {
    const { os, runtime } = this.host;
    if (os === 'linux' && runtime === 'net') return false;
    return exclusiveWriters > 0 || (os === 'windows' && !shared && writers > 0);
  }

  /** How another program shares the file, for each time that it has it open. */
  private sharesOf(data: FileData): Share[] {
    return this.holds.filter((hold) => hold.data === data).map(({ share }) => share);
  }

  /** Windows refuses to rename or delete a file that is open, unless its holder allows that. log4net never does. */
  private checkClosed(data: FileData, action: 'not-renamed' | 'not-deleted', path: string): void {
    if (this.host.os !== 'windows') return;
    const isHeld = this.holds.some((hold) => hold.data === data && hold.share !== 'read-write-delete');
    if (!isHeld && data.writers === 0) return;
    const reason = isHeld ? HELD : 'another appender has it open';
    this.journal?.refused(action, path, data, reason);
    throw new DiskError(reason);
  }

  /** Has another program open a file for reading on Windows. It stays open when the application ends. */
  hold(path: string, share: Share): void {
    const data = this.find(path);
    if (!data) throw new DiskError(`there is no file ${this.fullPath(path)}`);
    if (!sharesWriting(share) && data.writers > 0)
      throw new DiskError(`log4net has ${path} open, so a program that forbids writing cannot open it`);
    const others = this.sharesOf(data);
    if (others.length > 0 && [share, ...others].includes('none'))
      throw new DiskError(`${path} is held already, and one of the two holders shares nothing`);
    this.holds.push({ key: this.paths.parse(path).key, data, share });
  }

  letGo(path: string): void {
    const { key } = this.paths.parse(path);
    if (!this.holds.some((hold) => hold.key === key)) throw new DiskError(`no other program holds ${path}`);
    this.holds = this.holds.filter((hold) => hold.key !== key);
  }

  protected newFile(): FileData {
    return new FileData(this.now(), this.newText, this.sizesOnly);
  }

  /** Finds the file, or creates it together with its folders. */
  create(given: string): FileData {
    const path = this.paths.parse(given);
    const folder = this.checkedFolder(path, true);
    return (this.files.get(path.key) ?? this.add(path, folder, this.newFile())).data;
  }

  open(path: string, { append, shared }: { append: boolean; shared: boolean }): Handle {
    const data = this.create(path);
    if (!this.sharesOf(data).every(sharesWriting)) throw new DiskError(HELD);
    const refused = this.isLocked(data, shared);
    // Mono empties the file before it looks at who has it open.
    if (!append && (!refused || this.host.os === 'linux')) {
      if (data.size > 0) this.journal?.note('emptied', path, data);
      data.truncate(this.now());
    }
    if (refused) throw new FileLockedError('another appender has it locked');
    const handle = { path, data, position: data.size, start: data.size, shared };
    data.writers++;
    if (!shared) data.exclusiveWriters++;
    this.handles.add(handle);
    return handle;
  }

  close(handle: Handle): void {
    if (!this.handles.delete(handle)) return;
    handle.data.writers--;
    if (!handle.shared) handle.data.exclusiveWriters--;
  }

  closeAll(): void {
    for (const handle of this.handles) this.close(handle);
  }

  move(from: string, to: string): void {
    const data = this.find(from);
    if (!data) throw new DiskError('it is gone');
    this.checkClosed(data, 'not-renamed', from);
    const target = this.paths.parse(to);
    const folder = this.checkedFolder(target, false);
    if (this.files.get(target.key)) throw new DiskError('that name is taken');
    this.remove(this.paths.parse(from).key);
    const { path } = this.add(target, folder, data);
    this.journal?.renamed(from, path);
  }

  /**
   * Renames the file of each path to the next path, the last of which must be free. This is much quicker than single
   * moves. If any of those moves might fail, it changes nothing and returns false.
   */
  shift(paths: readonly string[]): boolean {
    const [first] = paths;
    const last = paths.at(-1);
    if (first === undefined || last === undefined || this.holds.length > 0 || !this.find(first)) return false;
    const files: DiskFile[] = [];
    for (const path of paths.slice(0, -1)) {
      const { key, name } = this.paths.parse(path);
      const file = this.files.get(key);
      if (file?.name !== name || file.data.writers > 0) return false;
      files.push(file);
    }
    const target = this.paths.parse(last);
    const oldest = files.pop();
    if (!oldest || target.problem || this.files.get(target.key) || this.folders.has(target.key)) return false;
    const { path } = this.add(target, oldest.folder, oldest.data);
    this.journal?.renamed(paths[files.length] ?? '', path);
    let freed = oldest;
    for (let file = files.pop(); file; file = files.pop()) {
      freed.data = file.data;
      this.journal?.renamed(paths[files.length] ?? '', freed.path);
      freed = file;
    }
    this.remove(this.paths.parse(first).key);
    return true;
  }

  delete(path: string, action: 'deleted' | 'replaced'): void {
    const data = this.find(path);
    if (!data) return;
    this.checkClosed(data, 'not-deleted', path);
    this.remove(this.paths.parse(path).key);
    this.journal?.note(action, path, data);
  }
}
