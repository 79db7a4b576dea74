import type { Host } from '../../config/host';
import { LimitError, LIMITS } from '../../config/limits';
import { DotNetException } from '../../dotnet/exception';
import { fileNameProblem, getDirectoryName, getFileName, getFullPath, pathKey } from '../../dotnet/paths';
import type { GrowingText } from '../text-log';
import { FileData } from './file-data';
import type { Journal } from './journal';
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
  /** The `pathKey` of its folder. */
  folder: string;
  name: string;
  data: FileData;
}

/** What follows from a path alone, whatever is on the disk. */
interface ParsedPath {
  path: string;
  key: string;
  folder: string;
  folderKey: string;
  name: string;
  /** Why no file can have this path, if the system refuses it. */
  problem: string | undefined;
}

/** A file that another program has open for reading. */
interface Hold {
  /** The `pathKey` of the path that it was opened by. It may have been renamed since. */
  key: string;
  data: FileData;
  share: Share;
}

const REMEMBERED_PATHS = 20_000;

/** Files and folders, with the system's rules for letter case and for open files. */
export class Disk {
  /** When set, files keep their sizes but no content, which is all that a forecast needs. */
  sizesOnly = false;
  private readonly files = new Map<string, DiskFile>();
  /** Each folder's path as it was first spelled, by its `pathKey`. */
  private readonly folders = new Map<string, string>();
  private readonly parsedPaths = new Map<string, ParsedPath>();
  private readonly handles = new Set<Handle>();
  private holds: Hold[] = [];

  constructor(
    private readonly host: Host,
    readonly now: () => number,
    private readonly newText: () => GrowingText,
    readonly journal?: Journal,
  ) {
    this.makeFolder(this.fullPath('.'));
  }

  private fullPath(path: string): string {
    try {
      return getFullPath(path, this.host.baseDirectory, this.host);
    } catch (error) {
      throw error instanceof DotNetException ? new DiskError(error.message.replace(/\.$/, '')) : error;
    }
  }

  /** The result is cached, since rolling asks about the same few names again and again. */
  private parse(given: string): ParsedPath {
    const known = this.parsedPaths.get(given);
    if (known) return known;
    const { host } = this;
    const path = this.fullPath(given);
    const folder = getDirectoryName(path, host) ?? '';
    const key = pathKey(path, host);
    const folderKey = pathKey(folder, host);
    const found = { path, key, folder, folderKey, name: getFileName(path, host), problem: fileNameProblem(path, host) };
    if (this.parsedPaths.size > REMEMBERED_PATHS) this.parsedPaths.clear();
    this.parsedPaths.set(given, found);
    return found;
  }

  find(path: string): FileData | undefined {
    try {
      return this.files.get(this.parse(path).key)?.data;
    } catch (error) {
      if (error instanceof DiskError) return undefined;
      throw error;
    }
  }

  get fileCount(): number {
    return this.files.size;
  }

  all(): DiskFile[] {
    return [...this.files.values()];
  }

  private fileAt(path: string, data: FileData): DiskFile {
    const { folderKey, name } = this.parse(path);
    return { path, folder: folderKey, name, data };
  }

  /** The names of the files beside `path`, itself included. */
  siblingsOf(path: string): string[] {
    const folder = pathKey(getDirectoryName(path, this.host) ?? '', this.host);
    return this.all()
      .filter((file) => file.folder === folder)
      .map(({ name }) => name);
  }

  /** The path as the disk spells it, after checking that a file can be there. */
  private checkedPath(given: string, makeFolders: boolean): string {
    const { path, key, folder, folderKey, problem } = this.parse(given);
    if (problem) throw new DiskError(problem.replace(/\.$/, ''));
    if (!this.folders.has(folderKey) && folder.split(/[\\/]/).length > LIMITS.folders)
      throw new LimitError(`A file's path has more than ${LIMITS.folders} folders, the limit.`);
    if (makeFolders && !this.folders.has(folderKey)) this.makeFolder(folder);
    if (this.folders.has(key)) throw new DiskError('it is a folder');
    const spelled = this.folders.get(folderKey);
    if (spelled === undefined) throw new DiskError(`there is no folder ${folder}`);
    return spelled === folder ? path : spelled + path.slice(folder.length);
  }

  /** Creates the folder and its parents, and returns its path as the disk spells it. */
  private makeFolder(path: string): string {
    const key = pathKey(path, this.host);
    if (this.files.has(key)) throw new DiskError(`${path} is a file, not a folder`);
    const parent = getDirectoryName(path, this.host);
    const spelled = this.folders.get(key) ?? (parent ? this.makeFolder(parent) + path.slice(parent.length) : path);
    this.folders.set(key, spelled);
    return spelled;
  }

  private holdersOf(data: FileData): Handle[] {
    return [...this.handles].filter((handle) => handle.data === data);
  }

  /**
   * Whether opening the file is refused. On Windows, both the holder and the newcomer must share it. On Mono only the
   * holder must, and .NET on Linux refuses nobody.
   */
  private isLocked(data: FileData, shared: boolean): boolean {
    const { os, runtime } = this.host;
    if (os === 'linux' && runtime === 'net') return false;
    return this.holdersOf(data).some((holder) => !holder.shared || (os === 'windows' && !shared));
  }

  /** How another program shares the file, for each time that it has it open. */
  private sharesOf(data: FileData): Share[] {
    return this.holds.filter((hold) => hold.data === data).map(({ share }) => share);
  }

  /** Windows refuses to rename or delete a file that is open, unless its holder allows that. log4net never does. */
  private checkClosed(data: FileData, action: 'not-renamed' | 'not-deleted', path: string): void {
    if (this.host.os !== 'windows') return;
    const isHeld = this.sharesOf(data).some((share) => share !== 'read-write-delete');
    if (!isHeld && this.holdersOf(data).length === 0) return;
    const reason = isHeld ? HELD : 'another appender has it open';
    this.journal?.refused(action, path, data, reason);
    throw new DiskError(reason);
  }

  /** Has another program open a file for reading on Windows. It stays open when the application ends. */
  hold(path: string, share: Share): void {
    const data = this.find(path);
    if (!data) throw new DiskError(`there is no file ${this.fullPath(path)}`);
    if (!sharesWriting(share) && this.holdersOf(data).length > 0)
      throw new DiskError(`log4net has ${path} open, so a program that forbids writing cannot open it`);
    const others = this.sharesOf(data);
    if (others.length > 0 && [share, ...others].includes('none'))
      throw new DiskError(`${path} is held already, and one of the two holders shares nothing`);
    this.holds.push({ key: this.parse(path).key, data, share });
  }

  letGo(path: string): void {
    const { key } = this.parse(path);
    if (!this.holds.some((hold) => hold.key === key)) throw new DiskError(`no other program holds ${path}`);
    this.holds = this.holds.filter((hold) => hold.key !== key);
  }

  /** Finds the file, or creates it together with its folders. */
  create(given: string): FileData {
    const path = this.checkedPath(given, true);
    const key = pathKey(path, this.host);
    const file = this.files.get(key) ?? this.fileAt(path, new FileData(this.now(), this.newText, this.sizesOnly));
    this.files.set(key, file);
    return file.data;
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
    this.handles.add(handle);
    return handle;
  }

  close(handle: Handle): void {
    this.handles.delete(handle);
  }

  closeAll(): void {
    this.handles.clear();
  }

  move(from: string, to: string): void {
    const data = this.find(from);
    if (!data) throw new DiskError('it is gone');
    this.checkClosed(data, 'not-renamed', from);
    const path = this.checkedPath(to, false);
    if (this.find(path)) throw new DiskError('that name is taken');
    this.files.delete(this.parse(from).key);
    this.files.set(this.parse(path).key, this.fileAt(path, data));
    this.journal?.renamed(from, path);
  }

  delete(path: string, action: 'deleted' | 'replaced'): void {
    const data = this.find(path);
    if (!data) return;
    this.checkClosed(data, 'not-deleted', path);
    this.files.delete(this.parse(path).key);
    this.journal?.note(action, path, data);
  }
}
