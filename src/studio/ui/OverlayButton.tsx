import { Suspense, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Button } from 'react-aria-components';

/** An overlay gets these from the button that opened it. */
export interface Anchor {
  triggerRef: RefObject<HTMLButtonElement | null>;
  onClose: () => void;
}

interface OverlayButtonProps {
  kind: 'menu' | 'dialog';
  className: string;
  /** The button's name, when its content does not say enough. */
  label?: string;
  overlay: (anchor: Anchor) => ReactNode;
  children: ReactNode;
}

/** Stands in for react-aria's triggers, which would put all of its overlay code in the first download. */
export function OverlayButton({ kind, className, label, overlay, children }: OverlayButtonProps): ReactNode {
  const triggerRef = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<Anchor>();
  return (
    <>
      <Button
        ref={triggerRef}
        className={className}
        aria-label={label}
        aria-haspopup={kind}
        aria-expanded={anchor !== undefined}
        onPress={() => setAnchor({ triggerRef, onClose: () => setAnchor(undefined) })}
      >
        {children}
      </Button>
      <Suspense>{anchor && overlay(anchor)}</Suspense>
    </>
  );
}
