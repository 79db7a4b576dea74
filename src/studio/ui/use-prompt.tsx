import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { Prompt } from './PromptDialog';

const PromptDialog = lazy(() => import('./PromptDialog'));

export type Ask = (prompt: Prompt) => void;

/** Returns a dialog for the caller to render, and the function that opens it. */
export function usePrompt(): [ReactNode, Ask] {
  const [prompt, setPrompt] = useState<Prompt>();
  return [
    <Suspense>{prompt && <PromptDialog {...prompt} onClose={() => setPrompt(undefined)} />}</Suspense>,
    setPrompt,
  ];
}
