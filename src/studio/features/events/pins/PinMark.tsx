import type { ReactNode } from 'react';

export function PinMark({ passed, title }: { passed: boolean; title?: string }): ReactNode {
  return (
    <span
      className="pin-mark"
      role="img"
      aria-label={passed ? 'Pin holds' : 'Pin fails'}
      data-passed={passed}
      title={title}
    >
      {passed ? '✓' : '✕'}
    </span>
  );
}
