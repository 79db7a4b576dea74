import { addTo } from '../../text/grouping';
import { decodeFile } from '../../xml/file-encoding';
import { parseXml } from '../../xml/parse';
import { positionsIn } from '../../xml/range';
import type { XmlElement } from '../../xml/tree';
import type { Folder, Origin, PassedOver } from '../model';
import { isSkippedPath } from '../skipped-folders';
import { folderOf, foldersUpFrom } from './paths';

/** The largest project file or config that is read. docs/limits.md lists it. */
export const MAX_FILE_BYTES = 5 * 2 ** 20;

export interface XmlFile {
  path: string;
  root: XmlElement;
  originOf(element: XmlElement): Origin;
}

/** Finds a folder's files in any letter case, and reads them. What cannot be read is noted in `passedOver`. */
export class FolderFiles {
  readonly paths: readonly string[];
  private readonly sizes = new Map<string, number>();
  private readonly byLowerCase = new Map<string, string>();
  private readonly byFolder = new Map<string, string[]>();
  private readonly parsed = new Map<string, Promise<XmlFile | undefined>>();
  private readonly reasons = new Map<string, string>();

  constructor(private readonly folder: Folder) {
    for (const { path, size } of folder.files) if (!isSkippedPath(path)) this.sizes.set(path, size);
    this.paths = [...this.sizes.keys()].sort();
    for (const path of this.paths) {
      const key = path.toLowerCase();
      this.byLowerCase.set(key, path);
      for (const above of foldersUpFrom(folderOf(key))) addTo(this.byFolder, above, path);
    }
  }

  get passedOver(): PassedOver[] {
    return [...this.reasons].map(([file, reason]) => ({ file, reason }));
  }

  passOver(file: string, reason: string): void {
    if (!this.reasons.has(file)) this.reasons.set(file, reason);
  }

  /** The file's path as the folder spells it. */
  find(path: string): string | undefined {
    return this.sizes.has(path) ? path : this.byLowerCase.get(path.toLowerCase());
  }

  /** The file of this name in the folder, or else in the nearest one above it. */
  findAbove(folder: string, name: string): string | undefined {
    return foldersUpFrom(folder)
      .map((above) => this.find(above + name))
      .find((found) => found !== undefined);
  }

  /** The files in a folder and in all folders below it. */
  under(folder: string): readonly string[] {
    return this.byFolder.get(folder.toLowerCase()) ?? [];
  }

  isTooLarge(path: string): boolean {
    return (this.sizes.get(path) ?? 0) > MAX_FILE_BYTES;
  }

  async bytes(path: string): Promise<Uint8Array | undefined> {
    try {
      if (!this.isTooLarge(path)) return await this.folder.read(path);
      this.passOver(path, `It is larger than ${MAX_FILE_BYTES / 2 ** 20} MB.`);
    } catch (error) {
      this.passOver(path, `It cannot be read: ${error instanceof Error ? error.message : String(error)}`);
    }
    return undefined;
  }

  async text(path: string): Promise<string | undefined> {
    const bytes = await this.bytes(path);
    return bytes && decodeFile(bytes).text;
  }

  /** For files that many projects share. Each is parsed once. */
  sharedXml(path: string): Promise<XmlFile | undefined> {
    const file = this.parsed.get(path) ?? this.xml(path);
    this.parsed.set(path, file);
    return file;
  }

  async xml(path: string): Promise<XmlFile | undefined> {
    const text = await this.text(path);
    if (text === undefined) return undefined;
    const result = parseXml(text);
    const positionOf = positionsIn(text);
    if (result.ok) {
      const originOf = (element: XmlElement): Origin => ({ file: path, ...positionOf(element.range.start) });
      return { path, root: result.document.root, originOf };
    }
    const { line } = positionOf(result.error.range.start);
    this.passOver(path, `Its XML cannot be read at line ${line}: ${result.error.message}`);
    return undefined;
  }
}
