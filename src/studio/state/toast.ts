import { create } from 'zustand';

export interface Toast {
  text: string;
  /** An error stays until it is dismissed. */
  isError?: boolean;
  action?: { label: string; run: () => void };
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

export function dismissToast(toast: Toast): void {
  if (useToast.getState().toast === toast) useToast.setState({ toast: undefined });
}

/** Returns the function that takes it away. */
export function showToast(toast: Toast): () => void {
  useToast.setState({ toast });
  return () => dismissToast(toast);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showError(error: unknown): void {
  showToast({ text: messageOf(error), isError: true });
}
