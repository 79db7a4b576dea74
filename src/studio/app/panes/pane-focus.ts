import { flushSync } from 'react-dom';
import { showPane, type PaneId } from '../../store/page';

const STOPS = '.top-bar, .lesson, .travel-bar, [data-pane]';

/** The frame is focusable only while it has the focus, so that a click on its background never focuses it. */
function focusFrame(frame: HTMLElement | null | undefined): void {
  if (!frame) return;
  frame.tabIndex = -1;
  frame.onblur = ({ relatedTarget }) => {
    // A dialog gives the focus back when it closes.
    if (!(relatedTarget instanceof Element && relatedTarget.closest('[role=dialog]')))
      frame.removeAttribute('tabindex');
  };
  frame.focus();
}

/** Shows a pane and puts the focus on it. */
export function goToPane(id: PaneId): void {
  flushSync(() => showPane(id));
  focusFrame(document.querySelector<HTMLElement>(`[data-pane="${id}"]`));
}

/** Moves the focus round the top bar and the panes in front. */
export function cyclePanes(step: 1 | -1): void {
  const stops = [...document.querySelectorAll<HTMLElement>(STOPS)];
  const at = stops.findIndex((stop) => stop.contains(document.activeElement));
  focusFrame(stops.at((Math.max(at, 0) + step) % stops.length));
}
