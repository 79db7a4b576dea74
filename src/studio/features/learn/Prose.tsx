import type { ReactNode } from 'react';

/** Draws a lesson's sentence, in which backticks mark code. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>));
}
