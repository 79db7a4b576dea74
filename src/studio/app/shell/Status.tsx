import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { LineLink } from '../../features/shared/LineLink';
import { dismissToast, usePage } from '../../store/page';
import { usePlaying } from '../../store/playing';
import { playAgain, useViewState } from '../../store/view';
import { SeverityIcon } from '../../ui/marks';

const TOAST_TIME = 12_000;

/** Says why the picture is dimmed or the events are not played. It floats, so that typing moves nothing. */
export function StatusBanner(): ReactNode {
  const text = useViewState(({ view, failure }) => {
    // After a failure the view is that of an earlier text.
    if (failure !== undefined) return failure;
    if (view?.broken) return view.pastLimit ?? 'The XML is not well formed, so the picture is out of date.';
    if (view?.refusal) return `The events were not played. ${view.refusal}`;
    const { name, failure: cause } = view?.environment ?? {};
    return cause && `${name} cannot be applied, so the config is shown as it is written. ${cause.message}`;
  });
  const place = useViewState(({ view, failure }) => {
    if (failure !== undefined || !view) return undefined;
    return view.broken || view.refusal ? view.brokenAt : view.environment?.failure?.place;
  });
  const { progress, failed } = usePlaying();
  return (
    <div role="status">
      {progress && (
        <div className="banner">
          Playing the events <progress aria-label="Events played" value={progress.share} />
          <Button className="link" onPress={progress.stop}>
            Stop
          </Button>
        </div>
      )}
      {text && !progress && (
        <div className="banner">
          <SeverityIcon severity="warning" />
          <span>
            {text} <LineLink place={place} />
            {failed?.isStopped && !place && (
              <Button className="link" onPress={playAgain}>
                Play again
              </Button>
            )}
          </span>
        </div>
      )}
    </div>
  );
}

export function ToastArea(): ReactNode {
  const toast = usePage((state) => state.toast);
  const [isHeld, setHeld] = useState(false);

  useEffect(() => {
    if (!toast || toast.isError || isHeld) return undefined;
    const timer = setTimeout(() => dismissToast(toast), TOAST_TIME);
    return () => clearTimeout(timer);
  }, [toast, isHeld]);

  const close = (): void => {
    setHeld(false);
    if (toast) dismissToast(toast);
  };
  return (
    <div aria-live="polite">
      {toast && (
        <div
          className="toast"
          role={toast.isError ? 'alert' : undefined}
          onFocus={() => setHeld(true)}
          onBlur={() => setHeld(false)}
        >
          {toast.isError && <SeverityIcon severity="error" />}
          <span>{toast.text}</span>
          {toast.action && (
            <Button
              className="link"
              onPress={() => {
                close();
                toast.action?.run();
              }}
            >
              {toast.action.label}
            </Button>
          )}
          <Button className="icon-button" aria-label="Dismiss" onPress={close}>
            <X size={14} />
          </Button>
        </div>
      )}
    </div>
  );
}
