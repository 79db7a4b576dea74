import type { ReactNode } from 'react';
import type { Place } from '../../../xml/range';
import { goToXml } from '../../store/selection';

/** This is a plain button because that is cheap to draw, and each key press moves the places of a whole list. */
export function LineLink({ place, isShort }: { place: Place | undefined; isShort?: boolean }): ReactNode {
  return (
    place && (
      <button
        type="button"
        className="link line-link"
        aria-label={`Go to line ${place.line}`}
        onClick={() => goToXml(place)}
      >
        {isShort ? place.line : `line ${place.line}:${place.column}`}
      </button>
    )
  );
}
