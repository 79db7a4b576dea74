import { useEffect, useRef, type ReactNode } from 'react';
import type { PurposeOffer, TypeOffer } from '../../../../views/forms/additions';

interface OfferListProps {
  purposes: PurposeOffer[];
  types: TypeOffer[];
  chosen: string | undefined;
  onChoose: (id: string) => void;
}

/** The purposes and then the types, as one group of radio buttons. */
export function OfferList({ purposes, types, chosen, onChoose }: OfferListProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector('label:has(:checked)')?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const radio = (id: string, isDisabled = false): ReactNode => (
    <input type="radio" name="offer" checked={id === chosen} disabled={isDisabled} onChange={() => onChoose(id)} />
  );
  return (
    <div className="offers" role="radiogroup" aria-label="What to add" ref={list}>
      {purposes.length > 0 && <p className="offers-title">For a purpose</p>}
      {purposes.map(({ id, label }) => (
        <label key={id} className="check">
          {radio(id)}
          <b>{label}</b>
        </label>
      ))}
      {types.length > 0 && <p className="offers-title">By type</p>}
      {types.map(({ id, label, className, lack }) => (
        <label key={id} className="check type-offer">
          {radio(id, lack !== undefined)}
          <span>{label}</span> <span className="hint">{lack ?? className}</span>
        </label>
      ))}
      {purposes.length + types.length === 0 && <p className="empty">Nothing matches.</p>}
    </div>
  );
}
