import { create } from 'zustand';
import type { Target } from '../../../catalog/target';
import type { NamedText } from '../../../views/queries/compare';
import { decodeBlob } from '../../store/decode-file';
import { messageOf } from '../../ui/message-of';

export type Against = 'opened' | 'file' | 'target' | 'environment';

interface CompareState {
  against: Against;
  file?: NamedText;
  /** Why the file that was chosen last could not be read. */
  refusal?: string;
  /** The Runs as to compare with. It is absent until the user chooses one. */
  target?: Target;
  /** The environment whose changes are shown. Until the user chooses one, it is that of Runs as. */
  environment?: string;
  isSwapped: boolean;
}

export const useCompare = create<CompareState>(() => ({ against: 'opened', isSwapped: false }));

export function compareAgainst(against: Against): void {
  useCompare.setState({ against, isSwapped: false, refusal: undefined });
}

/** Reads a file to compare with, without opening it. */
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

export function compareWithTarget(target: Target): void {
  useCompare.setState({ target });
}

export function compareWithEnvironment(environment: string): void {
  useCompare.setState({ environment });
}

export function swapSides(): void {
  useCompare.setState(({ isSwapped }) => ({ isSwapped: !isSwapped }));
}
