import type { FileChange } from '../trace';
import type { FileData } from './file-data';

const SAMPLE_LINES = 5;
const SAMPLE_LENGTH = 300;

function lossOf(text: string): FileChange['lost'] {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return { lines: lines.length, sample: lines.slice(0, SAMPLE_LINES).map((line) => line.slice(0, SAMPLE_LENGTH)) };
}

/** What happened to files, and why. */
export class Journal {
  readonly changes: FileChange[] = [];
  private appender = '';
  private cause = '';
  /** The file that could not be renamed since the cause was last named, and why not. */
  private stuck: { data: FileData; reason: string } | undefined;

  constructor(private readonly now: () => number) {}

  /** Names the appender and the cause of all changes until the next call. */
  attribute(appender: string, cause: string): void {
    this.appender = appender;
    this.cause = cause;
    this.stuck = undefined;
  }

  private add(change: Pick<FileChange, 'action' | 'path' | 'lost'>, cause: string): void {
    this.changes.push({ time: this.now(), appender: this.appender, cause, ...change });
  }

  renamed(path: string, to: string): void {
    this.changes.push({ time: this.now(), appender: this.appender, cause: this.cause, action: 'renamed', path, to });
  }

  refused(action: 'not-renamed' | 'not-deleted', path: string, data: FileData, reason: string): void {
    this.add({ action, path }, reason);
    if (action === 'not-renamed') this.stuck = { data, reason };
  }

  /** Records that a file's content is lost. Call it while `data` still has that content. */
  note(action: 'deleted' | 'replaced' | 'emptied', path: string, data: FileData): void {
    const { stuck } = this;
    const cause = stuck?.data === data ? `${this.cause}, and it cannot be renamed while ${stuck.reason}` : this.cause;
    this.add({ action, path, lost: lossOf(data.encoding.decode(data.bytes())) }, cause);
    const name = path.split(/[\\/]/).at(-1);
    data.extents.loseAll({ action, cause: `${this.appender} ${action} ${name}, because ${cause}` });
  }

  overwritten(appender: string, path: string, data: FileData, position: number, count: number): void {
    this.changes.push({
      time: this.now(),
      appender,
      cause: 'another appender has the same file open',
      action: 'overwritten',
      path,
      lost: lossOf(data.encoding.decode(data.bytes().subarray(position, position + count))),
    });
  }
}
