import { create } from 'zustand';
import type { Choice } from '../../analysis/replay/model';
import type { Savings } from '../../analysis/replay/savings';
import type { ConfigText, ReadLog } from '../../views/queries/replay';

interface ReplayState {
  /** The last log that was read to its end, with the config of that moment. */
  log?: ReadLog & { file: File; choice: Choice; config: ConfigText };
  /** The log is taken to come from this appender. When it is absent, any appender counts. */
  writer?: string;
  savings?: Savings;
  reading?: { file: File; bytes: number };
  /** A log that is read as soon as the XML is well formed. */
  waiting?: { file: File; choice: Choice };
  failure?: string;
}

export const useReplay = create<ReplayState>(() => ({}));

/** How a reading ended: with a log, with a wait for well-formed XML, or with a failure. */
export type ReadingOutcome = Pick<ReplayState, 'log' | 'writer' | 'savings' | 'waiting' | 'failure'>;

export function beginReading(file: File): void {
  useReplay.setState({ reading: { file, bytes: 0 }, failure: undefined });
}

export function setBytesRead(file: File, bytes: number): void {
  useReplay.setState({ reading: { file, bytes } });
}

/** Without an outcome the reading was cancelled, and the log that was read before stays. */
export function endReading(outcome: ReadingOutcome = {}): void {
  useReplay.setState({ reading: undefined, waiting: undefined, ...outcome });
}

export function setLogWriter(writer: string | undefined): void {
  useReplay.setState({ writer });
}

export function setSavings(savings: Savings): void {
  useReplay.setState({ savings });
}

export function setReplayFailure(failure: string): void {
  useReplay.setState({ failure });
}

export function forgetLog(): void {
  useReplay.setState({}, true);
}
