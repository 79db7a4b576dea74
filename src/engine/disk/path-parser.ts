import type { Host } from '../../config/host';
import { fileNameProblem, getDirectoryName, getFileName, pathKey } from '../../dotnet/paths';

/** What follows from a path alone, whatever is on the disk. */
export interface ParsedPath {
  path: string;
  key: string;
  folder: string;
  folderKey: string;
  name: string;
  /** Why no file can have this path, if the system refuses it. */
  problem: string | undefined;
}

const REMEMBERED_PATHS = 20_000;
/** Every system takes such a name as it is written, in a path of up to SHORT_PATH characters. */
const PLAIN_NAME = /^\w[\w-]*\.[\w.-]*\w$/;
const SHORT_PATH = 250;

/** Takes apart the paths that one disk is asked about. */
export class PathParser {
  /** How many paths were not in the cache. */
  newPaths = 0;
  private readonly parsedPaths = new Map<string, ParsedPath>();
  /** The last sound path that was given in full and ends in a plain name. */
  private lastFullPath: ParsedPath | undefined;

  constructor(
    private readonly host: Host,
    private readonly fullPath: (path: string) => string,
  ) {}

  private parseAnew(given: string): ParsedPath {
    const { host } = this;
    const sibling = this.parseSibling(given);
    if (sibling) return sibling;
    const path = this.fullPath(given);
    const folder = getDirectoryName(path, host) ?? '';
    const key = pathKey(path, host);
    const folderKey = pathKey(folder, host);
    const found = { path, key, folder, folderKey, name: getFileName(path, host), problem: fileNameProblem(path, host) };
    if (path === given && !found.problem && PLAIN_NAME.test(found.name)) this.lastFullPath = found;
    return found;
  }

  /** A roll makes new names in the same folder, which need not be worked out again. */
  private parseSibling(path: string): ParsedPath | undefined {
    const { host, lastFullPath: last } = this;
    if (!last || path.length > SHORT_PATH) return undefined;
    const nameStart = last.path.length - last.name.length;
    const name = path.slice(nameStart);
    if (!PLAIN_NAME.test(name) || !path.startsWith(last.path.slice(0, nameStart))) return undefined;
    const { folder, folderKey } = last;
    return { path, key: pathKey(path, host), folder, folderKey, name, problem: undefined };
  }

  /** The result is cached, since rolling asks about the same few names again and again. */
  parse(given: string): ParsedPath {
    const known = this.parsedPaths.get(given);
    if (known) return known;
    this.newPaths++;
    const found = this.parseAnew(given);
    if (this.parsedPaths.size > REMEMBERED_PATHS) this.parsedPaths.clear();
    this.parsedPaths.set(given, found);
    return found;
  }

  /** The `pathKey` of the folder of a full path. */
  folderKeyOf(path: string): string {
    const known = this.parsedPaths.get(path) ?? this.parseSibling(path);
    return known?.path === path ? known.folderKey : pathKey(getDirectoryName(path, this.host), this.host);
  }
}
