function isInSight(element: Element, scroller: Element): boolean {
  const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return inner.top >= outer.top && inner.top < outer.bottom - 8;
}

/** Scrolls to the selected event's entry, unless one is in sight. Returns false when none is drawn. */
export function revealCurrent(pane: Element): boolean {
  const lines = [...pane.querySelectorAll('[aria-current]')];
  if (!lines.some((line) => isInSight(line, pane))) lines[0]?.scrollIntoView({ block: 'nearest' });
  return lines.length > 0;
}
