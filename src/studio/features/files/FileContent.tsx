import { useCallback, useRef, type ReactNode } from 'react';
import type { FileRow } from '../../../views/files/disk-view';
import type { DiskSource } from '../../../views/queries/files';
import { queries } from '../../../worker/web-client';
import { useLatestAnswer } from '../../store/use-latest-answer';
import { Refusal } from '../../ui/Field';
import { useEvenRows } from '../../ui/use-even-rows';
import { usePager } from './use-pager';

interface FileContentProps {
  source: DiskSource;
  file: FileRow;
}

const ROW_HEIGHT = 18;
/** Browsers cannot scroll an element much taller than this many rows. */
const ROWS_IN_A_PAGE = 500_000;
const ROWS_IN_A_BLOCK = 100;

function Rows({ source, file, first, end }: FileContentProps & { first: number; end: number }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { items, height } = useEvenRows(scroller, end - first, ROW_HEIGHT);
  const blockOf = (index = 0): number => first + index - (index % ROWS_IN_A_BLOCK);
  const [from, to] = [blockOf(items[0]?.index), blockOf(items.at(-1)?.index) + ROWS_IN_A_BLOCK];
  const { path } = file;
  const { value, reason } = useLatestAnswer(
    useCallback(() => queries('files').content(source, path, from, to), [source, path, from, to]),
  );
  return (
    <div ref={scroller} className="scroll code disk-content" role="group" aria-label="Content" tabIndex={0}>
      <Refusal reason={reason} />
      <div style={{ height, paddingTop: items[0]?.start }}>
        {items.map(({ index }) => {
          const row = value?.rows[first + index - value.first];
          return (
            <div key={index} style={{ height: ROW_HEIGHT }}>
              <span className="muted" style={{ width: `${String(end).length}ch` }}>
                {row?.line}
              </span>
              {row?.text}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Only the rows in sight are fetched and drawn. */
export function FileContent({ source, file }: FileContentProps): ReactNode {
  const { path, appenders } = file;
  const { value, reason } = useLatestAnswer(
    useCallback(() => queries('files').content(source, path, 0, 0), [source, path]),
  );
  const { first, end, pager } = usePager(value?.count ?? 0, ROWS_IN_A_PAGE);
  return (
    <>
      <div className="disk-bar disk-path">
        <span className="code clipped disk-name" title={path}>
          <bdi>{path}</bdi>
        </span>
        <span className="hint clipped">
          {appenders.length > 0 ? `by ${appenders.join(', ')}` : 'was there at the start'}
        </span>
        {pager}
      </div>
      <Refusal reason={reason} />
      {value?.count === 0 && <p className="empty">The file is empty.</p>}
      {end > 0 && <Rows key={first} source={source} file={file} first={first} end={end} />}
    </>
  );
}
