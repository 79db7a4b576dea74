import type { PlayedScenario } from '../../analysis/run/play';
import type { Run } from '../../analysis/run/run';
import { diskView, type ChangeRow, type DiskSummary, type DiskView } from '../files/disk-view';
import type { TextRow } from '../files/text-rows';
import { runOf } from './last-run';

/** The config and the scenario whose files are asked for. */
export interface DiskSource {
  text: string;
  scenario: PlayedScenario;
}

const views = new WeakMap<Run, DiskView>();

function viewOf({ text, scenario }: DiskSource): DiskView | undefined {
  const run = runOf(text, scenario);
  if ('error' in run) return undefined;
  const view = views.get(run) ?? diskView(run.simulation, run.host);
  views.set(run, view);
  return view;
}

/** The answer is undefined while the XML is not well formed, as are the other answers. */
export function summary(source: DiskSource): DiskSummary | undefined {
  return viewOf(source)?.summary;
}

export function changes(source: DiskSource, onlyLosses: boolean, first: number, end: number): ChangeRow[] | undefined {
  return viewOf(source)?.changes(onlyLosses, first, end);
}

export function content(
  source: DiskSource,
  path: string,
  first: number,
  end: number,
): { count: number; first: number; rows: TextRow[] } | undefined {
  const rows = viewOf(source)?.content(path);
  return rows && { count: rows.count, first, rows: rows.slice(first, end) };
}
