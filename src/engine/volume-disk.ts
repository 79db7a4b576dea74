import type { Host } from '../config/host';
import { Disk, type Handle } from './disk/disk';
import { FileData } from './disk/file-data';
import type { NumberSearch } from './disk/folder';
import { TextLog } from './text-log';
import { WORK } from './volume-work';
import { World } from './world';

/** Which events a file holds. Events are numbered from 0 in the order in which they come. */
export interface Lines {
  /** The number of the oldest event, or Infinity when there is none. */
  first: number;
  count: number;
}

/** What some files hold between them. */
export interface Holdings extends Lines {
  files: number;
  bytes: number;
}

export const noHoldings = (): Holdings => ({ files: 0, bytes: 0, first: Infinity, count: 0 });

export function addHoldings(sum: Holdings, { files, bytes, first, count }: Holdings): void {
  sum.files += files;
  sum.bytes += bytes;
  sum.first = Math.min(sum.first, first);
  sum.count += count;
}

class VolumeFile extends FileData implements Lines {
  first = Infinity;
  count = 0;
}

function holdingsOf(data: FileData): Holdings {
  const { first, count } = data instanceof VolumeFile ? data : noHoldings();
  return { files: 1, bytes: data.size, first, count };
}

const NO_TEXT = new TextLog();
const noText = (): TextLog => NO_TEXT;

/** A disk whose files have no content, only a size and a note of which events they hold. */
export class VolumeDisk extends Disk {
  override sizesOnly = true;
  /** The events in the file that was opened last. Whoever writes to that file keeps this up to date. */
  live: Lines = noHoldings();
  /** Files that are counted but not on the disk, since nothing will touch them again. */
  settled = noHoldings();
  /** Whether a file is settled as soon as it is renamed. */
  settlesBackups = false;
  /** The work so far, without that of parsing paths. */
  work = 0;
  private lastSearch: NumberSearch | undefined;
  /** Old files that have been found to count as backups, and so stay on the disk. */
  private readonly numbered = new WeakSet<FileData>();

  protected override newFile(): FileData {
    return new VolumeFile(this.now(), noText, true);
  }

  /** The work that has been done so far, in the units of WORK. */
  get allWork(): number {
    return this.work + this.paths.newPaths * WORK.newName;
  }

  override find(path: string): FileData | undefined {
    this.work += WORK.look;
    return super.find(path);
  }

  override highestNumberBeside(path: string, search: NumberSearch): number {
    const { prefix, id, numberIn } = search;
    if (search !== this.lastSearch) this.work += WORK.newSearch;
    this.lastSearch = search;
    const counted = (name: string): number => {
      this.work += WORK.listedName;
      return numberIn(name);
    };
    return super.highestNumberBeside(path, { prefix, id, numberIn: counted });
  }

  override open(path: string, options: { append: boolean; shared: boolean }): Handle {
    this.work += WORK.opening;
    const handle = super.open(path, options);
    if (handle.data instanceof VolumeFile) this.live = handle.data;
    if (!options.append) {
      this.live.first = Infinity;
      this.live.count = 0;
    }
    return handle;
  }

  override move(from: string, to: string): void {
    this.work += WORK.rename;
    super.move(from, to);
    if (this.settlesBackups) this.settle(to);
  }

  override shift(paths: readonly string[]): boolean {
    this.work += paths.length * WORK.shiftedFile;
    return super.shift(paths);
  }

  private isLive(data: FileData): boolean {
    return data instanceof VolumeFile && data === this.live;
  }

  private settle(path: string): void {
    const data = this.find(path);
    if (data) addHoldings(this.settled, holdingsOf(data));
    this.delete(path, 'deleted');
  }

  /** Takes all files off the disk, or all but the live one, and hands over the count of all that are settled. */
  takeAll({ keepsLive }: { keepsLive: boolean }): Holdings {
    for (const { path, data } of this.all()) if (!keepsLive || !this.isLive(data)) this.settle(path);
    const taken = this.settled;
    this.settled = noHoldings();
    return taken;
  }

  /** Settles the files that were last written before `time`, except those that a start takes for numbered backups. */
  settleBefore(time: number): void {
    for (const { path, name, data } of this.all()) {
      if (data.modified >= time || this.isLive(data) || this.numbered.has(data)) continue;
      this.work += WORK.listedName;
      if (this.lastSearch?.numberIn(name)) this.numbered.add(data);
      else this.settle(path);
    }
  }

  /** What all files hold, whether they are settled or not. */
  holdings(): Holdings {
    this.work += this.fileCount * WORK.summedFile;
    const sum = { ...this.settled };
    for (const { data } of this.all()) addHoldings(sum, holdingsOf(data));
    return sum;
  }
}

export class VolumeWorld extends World {
  override readonly disk: VolumeDisk;

  constructor(host: Host) {
    super(host, false);
    this.disk = new VolumeDisk(host, () => this.now, noText);
  }
}
