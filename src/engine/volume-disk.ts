import type { Host } from '../config/host';
import { Disk, type Handle } from './disk/disk';
import type { FileData } from './disk/file-data';
import { TextLog } from './text-log';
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

/** A disk whose files have no content, only a size and a note of which events they hold. */
class VolumeDisk extends Disk {
  override sizesOnly = true;
  /** The events in the file that was opened last. Whoever writes to that file keeps this up to date. */
  live: Lines = { first: Infinity, count: 0 };
  private readonly lines = new WeakMap<FileData, Lines>();

  override open(path: string, options: { append: boolean; shared: boolean }): Handle {
    const handle = super.open(path, options);
    const kept = options.append ? this.lines.get(handle.data) : undefined;
    this.live = kept ?? { first: Infinity, count: 0 };
    this.lines.set(handle.data, this.live);
    return handle;
  }

  /** What the files on the disk hold, together with `others`. */
  holdingsWith(others: Holdings): Holdings {
    const sum = { ...others };
    for (const { data } of this.all()) {
      const lines = this.lines.get(data);
      sum.files++;
      sum.bytes += data.size;
      sum.count += lines?.count ?? 0;
      sum.first = Math.min(sum.first, lines?.first ?? Infinity);
    }
    return sum;
  }
}

export class VolumeWorld extends World {
  override readonly disk: VolumeDisk;

  constructor(host: Host) {
    super(host, false);
    this.disk = new VolumeDisk(
      host,
      () => this.now,
      () => new TextLog(),
    );
  }
}
