import { lazy, Suspense, useState, type CSSProperties, type ReactNode } from 'react';
import type { OutputEntry } from '../../../engine/trace';
import { useViewState } from '../../store/view';

const PrintedParts = lazy(() => import('./PrintedParts'));

interface EntryTextProps {
  appender: string;
  entry: OutputEntry;
  /** Only the selected event's entries are stops of the Tab key. */
  isCurrent: boolean;
  style?: CSSProperties;
}

/**
 * An entry is plain text until it is pointed at or focused. Only then is the worker asked which converter printed each
 * part.
 */
export function EntryText({ appender, entry, isCurrent, style }: EntryTextProps): ReactNode {
  const [askedAt, setAskedAt] = useState<string>();
  const [focused, setFocused] = useState<HTMLElement>();
  const config = useViewState(({ text }) => (text === askedAt ? text : undefined));
  const ask = (): void => setAskedAt(useViewState.getState().text);
  return (
    <span
      className="entry-text"
      style={style}
      tabIndex={isCurrent ? 0 : undefined}
      aria-keyshortcuts={isCurrent ? 'ArrowLeft ArrowRight' : undefined}
      onPointerMove={ask}
      onFocus={({ currentTarget }) => {
        ask();
        setFocused(currentTarget);
      }}
      onBlur={() => setFocused(undefined)}
    >
      {config === undefined ? (
        entry.text
      ) : (
        <Suspense fallback={entry.text}>
          <PrintedParts config={config} appender={appender} entry={entry} focused={focused} />
        </Suspense>
      )}
    </span>
  );
}
