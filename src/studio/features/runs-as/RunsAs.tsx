import { ChevronDown } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { describeTarget } from '../../../catalog/target';
import { useViewState } from '../../store/view';
import { OverlayButton } from '../../ui/OverlayButton';

const HostSheet = lazy(() => import('./HostSheet'));

export function RunsAs({ onShowFolder }: { onShowFolder: () => unknown }): ReactNode {
  const target = useViewState(({ view }) => view && describeTarget(view.target));
  if (!target) return null;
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
