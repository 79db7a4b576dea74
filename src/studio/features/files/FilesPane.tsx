import { useCallback, useState, type ReactNode } from 'react';
import { byteSize, count } from '../../../text/phrase';
import type { DiskSummary } from '../../../views/files/disk-view';
import type { DiskSource } from '../../../views/queries/files';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { useShownScenario } from '../../store/scenario';
import { useLatestAnswer } from '../../store/use-latest-answer';
import { useView } from '../../store/view';
import { PaneTools } from '../../ui/PaneTools';
import { Segments } from '../../ui/Segments';
import { MomentBanner } from '../shared/MomentBanner';
import { FileContent } from './FileContent';
import { FileHistory } from './FileHistory';
import { FileList } from './FileList';
import './files.css';

interface Disk {
  /** The summary's text and scenario. While the XML is malformed, they are the last that were well formed. */
  source: DiskSource;
  summary: DiskSummary;
}

function OnDisk({ source, summary: { files } }: Disk): ReactNode {
  const [path, setPath] = useState<string>();
  const found = files.findIndex((file) => file.path === path);
  const selected = Math.max(found, 0);
  const file = files[selected];
  if (!file) return <p className="empty">The disk is empty: no appender has made a file.</p>;
  return (
    <>
      <FileList files={files} selected={selected} onSelect={setPath} />
      <FileContent key={file.path} source={source} file={file} />
    </>
  );
}

function Parts({ source, summary }: Disk): ReactNode {
  const [part, setPart] = useState<'disk' | 'changes' | 'losses'>('disk');
  const { files, timeZone, changes, losses, lostLines, deleted } = summary;
  const onlyLosses = part === 'losses';
  const parts = {
    disk: count(files.length, 'file'),
    changes: count(changes, 'change'),
    losses: <span className={lostLines > 0 ? 'disk-loss' : undefined}>{count(lostLines, 'line')} lost</span>,
  };
  return (
    <>
      <PaneTools>
        <span className="hint push clipped" title={`Dates are in the host's time zone, ${timeZone}`}>
          {byteSize(files.reduce((sum, { size }) => sum + size, 0))} · {timeZone}
        </span>
      </PaneTools>
      <MomentBanner />
      <div className="disk-bar">
        <Segments label="Show" options={parts} value={part} onChange={setPart} />
        {deleted.files > 0 && (
          <span className="hint">
            {count(deleted.files, 'backup')} ({count(deleted.lines, 'line')}) deleted by design
          </span>
        )}
      </div>
      {part === 'disk' ? (
        <OnDisk source={source} summary={summary} />
      ) : (
        <FileHistory key={part} source={source} onlyLosses={onlyLosses} total={onlyLosses ? losses : changes} />
      )}
    </>
  );
}

export default function FilesPane(): ReactNode {
  const text = useDocument((document) => document.text);
  const { scenario } = useShownScenario();
  const isBroken = useView((view) => view.broken);
  const refusal = useView((view) => view.refusal);
  const question = useCallback(async () => {
    const source = { text, scenario };
    // Steps that stalled the engine once would do so again.
    const summary = refusal ? undefined : await queries('files').summary(source);
    return summary && { source, summary };
  }, [text, scenario, refusal]);
  const { value, reason } = useLatestAnswer(question);
  if (refusal) return <p className="empty">The events were not played.</p>;
  if (!value) return <p className="empty">{reason ?? (isBroken ? 'Repair the XML to see the files.' : 'Loading…')}</p>;
  return <Parts {...value} />;
}
