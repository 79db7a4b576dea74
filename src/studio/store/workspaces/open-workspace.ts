import { create } from 'zustand';

interface WorkspaceState {
  /** The user's open workspace. It is absent until the first one has been opened. */
  id?: string;
  /** Work that is never saved, such as a lesson, is shown in place of the open workspace. */
  isScratch: boolean;
  /** Why workspaces cannot be saved in this browser at the moment. */
  storageProblem?: string;
}

export const useWorkspace = create<WorkspaceState>(() => ({ isScratch: false }));

export function setOpenWorkspace(id: string): void {
  useWorkspace.setState({ id });
}

export function setScratch(isScratch: boolean): void {
  useWorkspace.setState({ isScratch });
}

export function setStorageProblem(storageProblem: string | undefined): void {
  useWorkspace.setState({ storageProblem });
}

/** The tab that may write a workspace holds the lock of this name. */
export const lockName = (id: string): string => `workspace ${id}`;
