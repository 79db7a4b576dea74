import { bufferReports, type BufferReport } from '../../analysis/explain/buffer-reports';
import type { PlayedScenario } from '../../analysis/run/play';
import { runOf } from './last-run';

export function reports(text: string, scenario: PlayedScenario): BufferReport[] {
  const run = runOf(text, scenario);
  return 'error' in run ? [] : bufferReports(run);
}
