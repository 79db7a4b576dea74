import { create } from 'zustand';
import type { Target } from '../../catalog/target';
import type { NamedText } from '../../views/queries/compare';
import { decodeBlob } from '../files/open';
import { messageOf } from '../state/toast';

export type Against = 'opened' | 'file' | 'target';

interface CompareState {
  against: Against;
  file?: NamedText;
  /** Why the file that was chosen last could not be read. */
  refusal?: string;
  /** The other Runs as, once it is chosen. */
  target?: Target;
  isSwapped: boolean;
}

export const useCompare = create<CompareState>(() => ({ against: 'opened', isSwapped: false }));

export function compareAgainst(against: Against): void {
  useCompare.setState({ against, isSwapped: false, refusal: undefined });
}

/** The open work stays as it is. */
export async function compareWithFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  try {
    const { name, text } = await decodeBlob(chosen.name, chosen);
    useCompare.setState({ file: { name, text } });
    compareAgainst('file');
  } catch (error) {
    useCompare.setState({ refusal: `${chosen.name} could not be read. ${messageOf(error)}` });
  }
}
