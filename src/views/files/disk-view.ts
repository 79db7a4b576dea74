import type { Host } from '../../config/host';
import { separator } from '../../dotnet/paths';
import type { FileChange, Simulation } from '../../engine/trace';
import { count, named, phrase, type Phrase } from '../../text/phrase';
import { textRows, type TextRows } from './text-rows';
import { unwrittenEvents, type Unwritten } from './unwritten';

export interface FileRow {
  path: string;
  /** The path from the base directory, or the full path of a file that lies elsewhere. */
  name: string;
  size: number;
  /** The time is that of the host's zone. */
  modified: string;
  appenders: string[];
}

export interface DiskSummary {
  files: FileRow[];
  timeZone: string;
  changes: number;
  /** The changes that lose lines. */
  losses: number;
  /** The lines that were lost when files were emptied, replaced or overwritten, or held by another program. */
  lostLines: number;
  /** The backups that were deleted because they were over the limit. */
  deleted: { files: number; lines: number };
}

export interface ChangeRow {
  /** The time is that of the host's zone. */
  time: string;
  text: Phrase;
  gone?: { isLoss: boolean; text: string; sample: string[]; more: number };
}

export interface DiskView {
  summary: DiskSummary;
  changes(onlyLosses: boolean, first: number, end: number): ChangeRow[];
  content(path: string): TextRows;
}

type Change = FileChange | Unwritten;

const VERBS: Partial<Record<FileChange['action'], string>> = {
  overwritten: 'overwrote part of',
  'not-renamed': 'could not rename',
  'not-deleted': 'could not delete',
};

const isLoss = ({ action, lost }: Change): boolean => action !== 'deleted' && (lost?.lines ?? 0) > 0;
const linesIn = (changes: Change[]): number => changes.reduce((sum, { lost }) => sum + (lost?.lines ?? 0), 0);

/** What a run left on the virtual disk, and what happened to its files. */
export function diskView(simulation: Simulation, host: Host): DiskView {
  const base = host.baseDirectory.replace(/[\\/]*$/, separator(host));
  const nameOf = (path: string): string => (path.startsWith(base) ? path.slice(base.length) : path);
  const timeOf = (time: number): string =>
    new Date(time + host.timeZone.offsetAt(time)).toISOString().replace(/T(.*)\..*/, ' $1');

  function deedOf(change: Change): Phrase {
    if (change.action === 'unwritten') return phrase`dropped ${count(change.lost.lines, 'event')}`;
    const { action, path, to } = change;
    const target = to === undefined ? [] : phrase` to ${named(nameOf(to))}`;
    return phrase`${VERBS[action] ?? action} ${named(nameOf(path))}${target}`;
  }

  function rowOf(change: Change): ChangeRow {
    const { time, appender, cause, lost } = change;
    const fate = isLoss(change) ? 'lost' : 'deleted with the backup';
    return {
      time: timeOf(time),
      text: phrase`${appender} ${deedOf(change)}, because ${cause}.`,
      gone: lost?.lines
        ? {
            isLoss: isLoss(change),
            text: `${count(lost.lines, 'line')} ${fate}`,
            sample: lost.sample,
            more: lost.lines - lost.sample.length,
          }
        : undefined,
    };
  }

  // Numbers sort by value, so that backup 10 comes after backup 9.
  const { compare } = new Intl.Collator('en', { numeric: true });
  const files = simulation.files().sort((a, b) => compare(a.path, b.path));
  const all = [...simulation.fileChanges, ...unwrittenEvents(simulation.events)].sort((a, b) => a.time - b.time);
  const losses = all.filter(isLoss);
  const deletions = all.filter(({ action }) => action === 'deleted');
  let read: { path: string; rows: TextRows } | undefined;
  return {
    summary: {
      files: files.map(({ path, size, modified, appenders }) => ({
        path,
        name: nameOf(path),
        size,
        modified: timeOf(modified),
        appenders,
      })),
      timeZone: host.timeZone.id,
      changes: all.length,
      losses: losses.length,
      lostLines: linesIn(losses),
      deleted: { files: deletions.length, lines: linesIn(deletions) },
    },
    changes: (onlyLosses, first, end) => (onlyLosses ? losses : all).slice(first, end).map(rowOf),
    content(path) {
      if (read?.path !== path) read = { path, rows: textRows(files.find((file) => file.path === path)?.text ?? '') };
      return read.rows;
    },
  };
}
