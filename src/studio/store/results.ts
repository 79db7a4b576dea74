import { create } from 'zustand';
import type { ExpectationResult } from '../../analysis/expectations/expectations';
import type { BufferReport } from '../../analysis/explain/buffer-reports';
import type { StartUp } from '../../analysis/start-up/model';
import type { MatrixTables } from '../../views/queries/matrix';
import { useDocument } from './document';
import { onChange } from './on-change';
import { reuse } from './reuse';

/** The icon beside a logger or an appender that has problems. */
export interface Mark {
  severity: 'error' | 'warning' | 'hint';
  label: string;
}

/** The last answer for the open document, or the reason why there is none. */
interface Outcome<Result> {
  result?: Result;
  failure?: string;
}

interface Results {
  pins: ExpectationResult[];
  buffers: BufferReport[];
  /** The marks by `keyOf` their subject. They hold no offsets, so typing that only moves a declaration redraws none. */
  marks: Partial<Record<string, Mark[]>>;
  matrix: Outcome<MatrixTables>;
  startUp: Outcome<StartUp>;
}

/** The worker's answers that are not part of the view. They are kept here so that they outlive a hidden pane. */
export const useResults = create<Results>(() => ({ pins: [], buffers: [], marks: {}, matrix: {}, startUp: {} }));

/** Stores an answer. The parts of it that have not changed keep their identity, so that React skips them. */
export function setResult<Name extends keyof Results>(name: Name, result: Results[Name]): void {
  useResults.setState((results) => ({ [name]: reuse(results[name], result) }));
}

/** Matrix and Start-up ask only while they are shown, so they would otherwise show the answer for another document. */
export function forgetResultsOnOpening(): void {
  onChange(useDocument, ['opened'], () => useResults.setState({ matrix: {}, startUp: {} }));
}
