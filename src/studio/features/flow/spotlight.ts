import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { useDocument } from '../../store/document';
import { useIsConcealed } from '../../store/focus';
import { useSelection } from '../../store/selection';
import { useView } from '../../store/view';
import { litBy, type Link, type Reference } from './links';

interface SpotlightState {
  /** The key of the part or the link under the pointer. */
  hovered?: string;
  /** The key of the wire that was clicked. */
  wire?: string;
  /** The reference that a drop would make. */
  offered?: Reference;
  /** The keys of the parts and links that stand out. While it is absent, nothing is dimmed. */
  lit?: ReadonlySet<string>;
}

/** What stands out in Flow. A store lets a move of the pointer draw only the rows that change. */
export const useSpotlight = create<SpotlightState>(() => ({}));

export function hover(hovered: string | undefined): void {
  if (hovered !== useSpotlight.getState().hovered) useSpotlight.setState({ hovered });
}

export function selectWire(wire: string | undefined): void {
  useSpotlight.setState({ wire });
}

export function offer(offered: Reference | undefined): void {
  if (offered?.key !== useSpotlight.getState().offered?.key) useSpotlight.setState({ offered });
}

export function useIsLit(key: string): boolean {
  return useSpotlight(({ lit }) => lit?.has(key) ?? false);
}

/**
 * Tells whether the user has chosen the selection, and returns a function that forgets the choice. Something is always
 * selected, but what a file opens with must dim nothing, and an event that is selected later takes over.
 */
export function useChoice(): [isChosen: boolean, forget: () => void] {
  const opened = useDocument((document) => document.opened);
  const event = useView(({ why }) => why?.event);
  const subject = useSelection((selection) => selection.subject);
  const [atRest, setAtRest] = useState({ opened, event, subject });
  const forget = (): void => setAtRest({ opened, event, subject });
  if (atRest.opened !== opened || atRest.event !== event) forget();
  return [atRest.subject !== subject, forget];
}

/** Keeps `lit` current. The pointer comes first, then a clicked wire, then the `chosen` part. */
export function useLighting(links: readonly Link[], chosen: string | undefined): void {
  const pointed = useSpotlight(({ hovered, wire }) => hovered ?? wire) ?? chosen;
  // The lighting traces the way from a logger to its appenders, which is what a prediction asks for.
  const key = useIsConcealed() ? undefined : pointed;
  useEffect(() => useSpotlight.setState({ lit: key === undefined ? undefined : litBy(key, links) }), [key, links]);
  useEffect(() => () => useSpotlight.setState({}, true), []);
}
