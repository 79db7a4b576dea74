import type { ReactNode } from 'react';
import { describePlace, fileNameOf } from '../../../text/describe-place';
import type { Place } from '../../../xml/range';
import { goToPlace } from './go-to-place';

function labelOf({ file, line, column }: Place, isShort = false): string {
  if (file !== undefined) return `:${line}`;
  return isShort ? String(line) : `line ${line}:${column}`;
}

/** This is a plain button because that is cheap to draw, and each key press moves the places of a whole list. */
export function LineLink({ place, isShort }: { place: Place | undefined; isShort?: boolean }): ReactNode {
  return (
    place && (
      <button
        type="button"
        className="link line-link"
        aria-label={`Go to ${describePlace(place)}`}
        onClick={() => goToPlace(place)}
      >
        {place.file !== undefined && <span className="clipped">{fileNameOf(place.file)}</span>}
        {labelOf(place, isShort)}
      </button>
    )
  );
}
