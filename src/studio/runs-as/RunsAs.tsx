import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button, DialogTrigger } from 'react-aria-components';
import { describeTarget } from '../../catalog/target';
import { useViewState } from '../state/view';

const HostSheet = lazy(() => import('./HostSheet'));

export function RunsAs(): ReactNode {
  const target = useViewState(({ view }) => view && describeTarget(view.target));
  const [isOpen, setOpen] = useState(false);
  if (!target) return null;
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <span className="muted" aria-hidden>
        Runs as
      </span>
      <Button className="button runs-as" aria-label={`Runs as ${target}`}>
        <span className="button-text">{target}</span>
        <ChevronDown size={13} />
      </Button>
      <Suspense>{isOpen && <HostSheet />}</Suspense>
    </DialogTrigger>
  );
}
