/** A search of a folder for the highest number in the names of its files. */
export interface NumberSearch {
  /** In lower case, every name that has a number begins with this. */
  prefix: string;
  /** Searches with the same prefix and id give the same number for every name. */
  id: string;
  /** The number in a name, or 0 when it has none. */
  numberIn: (name: string) => number;
}

/** What a search has found so far, so that the next one looks at new names alone. */
interface Findings {
  id: string;
  looked: number;
  /** In ascending order of their numbers. */
  found: { number: number; names: string[] }[];
}

/** The names that begin alike, in the order in which they came. */
interface Group {
  names: string[];
  findings?: Findings;
}

/** Groups the first `size` names of a folder by their beginnings of one length. */
interface Index {
  size: number;
  groups: Map<string, Group>;
}

/** Whether it is time to forget the files that are gone, in a list of `size` names of which `fileCount` are in use. */
export const hasTooManyGone = (size: number, fileCount: number): boolean => size > 2 * fileCount + 200;

/** The names in one folder. A search costs time only for names that are new since the last one like it. */
export class Folder {
  fileCount = 0;
  /** Whether each name has a file now. Rolling frees and takes the same names again and again, so they stay listed. */
  private isTaken = new Map<string, boolean>();
  private names: string[] = [];
  private indexes: Map<number, Index> | undefined;

  /** `path` is spelled as it was when the folder was made. */
  constructor(readonly path: string) {}

  add(name: string): void {
    this.fileCount++;
    if (this.isTaken.set(name, true).size > this.names.length) this.names.push(name);
  }

  remove(name: string): void {
    this.fileCount--;
    this.isTaken.set(name, false);
    if (!hasTooManyGone(this.names.length, this.fileCount)) return;
    this.names = this.names.filter((kept) => this.isTaken.get(kept));
    this.isTaken = new Map(this.names.map((kept) => [kept, true]));
    this.indexes = undefined;
  }

  private groupOf(prefix: string): Group | undefined {
    this.indexes ??= new Map();
    const index = this.indexes.get(prefix.length) ?? { size: 0, groups: new Map<string, Group>() };
    this.indexes.set(prefix.length, index);
    for (const name of this.names.slice(index.size)) {
      const beginning = name.toLowerCase().slice(0, prefix.length);
      const group = index.groups.get(beginning);
      if (group) group.names.push(name);
      else index.groups.set(beginning, { names: [name] });
    }
    index.size = this.names.length;
    return index.groups.get(prefix);
  }

  /** Gives 0 when no file has a number. */
  highestNumber({ prefix, id, numberIn }: NumberSearch): number {
    const group = this.groupOf(prefix);
    if (!group) return 0;
    if (group.findings?.id !== id) group.findings = { id, looked: 0, found: [] };
    const { looked, found } = group.findings;
    for (const name of group.names.slice(looked)) {
      const number = numberIn(name);
      if (number <= 0) continue;
      const place = found.findLastIndex((other) => other.number <= number);
      const before = found[place];
      if (before?.number === number) before.names.push(name);
      else found.splice(place + 1, 0, { number, names: [name] });
    }
    group.findings.looked = group.names.length;
    return found.findLast(({ names }) => names.some((name) => this.isTaken.get(name)))?.number ?? 0;
  }
}
