import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';

/**
 * Limits a list that may have thousands of rows to the first `step`, and up to as many again that are needed. The note
 * goes after the rows and offers more. `noun` is a plural.
 */
export function useFirstRows<Row>(
  rows: readonly Row[],
  step: number,
  noun: string,
  isNeeded: (row: Row) => boolean,
): [shown: readonly Row[], note: ReactNode] {
  const [count, setCount] = useState(step);
  const shown = [...rows.slice(0, count), ...rows.slice(count).filter(isNeeded).slice(0, step)];
  const note = shown.length < rows.length && (
    <p className="hint more-rows">
      {shown.length.toLocaleString('en')} of {rows.length.toLocaleString('en')} {noun}.{' '}
      <Button className="link" aria-label={`Show more ${noun}`} onPress={() => setCount(count + step)}>
        Show more
      </Button>
    </p>
  );
  return [shown, note];
}
