import { ChevronDown } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { useViewState } from '../../store/view';
import { OverlayButton } from '../../ui/OverlayButton';

const HostSheet = lazy(() => import('./HostSheet'));

export function RunsAs({ onShowFolder }: { onShowFolder: () => unknown }): ReactNode {
  const build = useViewState(({ view }) => view?.runsAs);
  const environment = useDocument(({ project }) => project?.environment);
  if (!build) return null;
  const target = environment === undefined ? build : `${environment} · ${build}`;
  return (
    <>
      <span className="muted" aria-hidden>
        Runs as
      </span>
      <OverlayButton
        kind="dialog"
        className="button runs-as"
        label={`Runs as ${target}`}
        overlay={(anchor) => <HostSheet {...anchor} onShowFolder={onShowFolder} />}
      >
        <span className="button-text">{target}</span>
        <ChevronDown size={13} />
      </OverlayButton>
    </>
  );
}
