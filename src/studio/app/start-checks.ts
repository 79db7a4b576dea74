import { keepPinsChecked } from '../features/events/pins/pins';
import { keepBufferReportsCurrent } from '../features/output/buffer-reports';
import { keepMarksPlaced } from '../store/problem-marks';
import { keepProblemsChecked } from '../store/problems';
import { keepWorkerWarm } from '../store/warm-up';

/** The part of the start-up in start.ts that is not in the first download. */
export function startChecks(): void {
  keepProblemsChecked();
  keepMarksPlaced();
  keepPinsChecked();
  keepBufferReportsCurrent();
  keepWorkerWarm();
}
