import { create } from 'zustand';
import type { ConfigChoice, FolderReading } from '../../project/folder-reading';

/** The folder that was last read. It is never stored, since it holds configs that the user has not opened. */
export interface KnownFolder {
  reading: FolderReading;
  choices: ConfigChoice[];
  /** Where the configs come from: the bytes that the browser read, or the command, by its token. */
  source: { bytes: Record<string, Uint8Array> } | { token: string };
}

export interface FolderProgress {
  name: string;
  done: number;
  /** It is absent while the files are still being listed. */
  total?: number;
}

interface FolderState {
  known?: KnownFolder;
  progress?: FolderProgress;
}

export const useFolder = create<FolderState>(() => ({}));

export function setFolderProgress(progress: FolderProgress | undefined): void {
  useFolder.setState({ progress });
}

export function setKnownFolder(known: KnownFolder): void {
  useFolder.setState({ known });
}
