import { create } from 'zustand';
import type { Choice } from '../../analysis/replay/model';
import type { Savings } from '../../analysis/replay/savings';
import type { ConfigText, ReadLog } from '../../views/queries/replay';

interface ReplayState {
  /** The last log that was read to its end, with the config of that moment. */
  log?: ReadLog & { file: File; choice: Choice; config: ConfigText };
  /** The appender that the log is taken to come from; absent for any. */
  writer?: string;
  savings?: Savings;
  reading?: { file: File; bytes: number };
  /** A log that is read as soon as the XML is well formed. */
  waiting?: { file: File; choice: Choice };
  failure?: string;
}

export const useReplay = create<ReplayState>(() => ({}));
