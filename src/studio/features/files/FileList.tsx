import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { byteSize, count } from '../../../text/phrase';
import type { FileRow } from '../../../views/files/disk-view';
import { nearestIndex } from '../../ui/nearest-index';
import { useEvenRows } from '../../ui/use-even-rows';

interface FileListProps {
  files: FileRow[];
  selected: number;
  onSelect: (path: string) => void;
}

const ROW_HEIGHT = 22;
const PAGE = 10;

export function FileList({ files, selected, onSelect }: FileListProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { items, height, scrollToRow } = useEvenRows(scroller, files.length, ROW_HEIGHT);
  const move = (event: KeyboardEvent): void => {
    const moves = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
    const by = new Map(Object.entries(moves)).get(event.key);
    if (by === undefined) return;
    event.preventDefault();
    const index = nearestIndex(selected + by, files.length);
    onSelect(files[index]?.path ?? '');
    scrollToRow(index);
  };
  return (
    <div
      ref={scroller}
      className="disk-files"
      role="listbox"
      aria-label="Files on disk"
      aria-activedescendant={items.some(({ index }) => index === selected) ? `${id}-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={move}
    >
      <div style={{ height }}>
        {items.map(({ index, start }) => {
          const file = files[index];
          return (
            file && (
              <div
                key={file.path}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === selected}
                aria-posinset={index + 1}
                aria-setsize={files.length}
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={() => onSelect(file.path)}
              >
                <span className="code clipped disk-name" title={file.path}>
                  <bdi>{file.name}</bdi>
                </span>
                <span className="hint push" title={count(file.size, 'byte')}>
                  {byteSize(file.size)}
                </span>
                <span className="hint">{file.modified}</span>
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
