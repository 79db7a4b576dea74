import { bufferReports, type BufferReport } from '../../analysis/explain/buffer-reports';
import type { Played } from '../../analysis/run/run';
import { runOf } from '../last-run';

export function reports(text: string, scenario: Played): BufferReport[] {
  const run = runOf(text, scenario);
  return 'error' in run ? [] : bufferReports(run);
}
