import { Unlink } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useSelection } from '../../store/selection';
import { useRoute } from '../../store/trial';
import { withActions } from './lazy-actions';
import { isReference, nameOf, type Link, type Reference } from './links';
import { selectWire, useSpotlight } from './spotlight';
import { useBoxes } from './use-boxes';
import { placeOfEvent, stopAtLogger, wiresOf, type Point, type Wire } from './wire-paths';

const SIGNS = {
  cut: { radius: 5.5, path: 'M-2.5 0H2.5' },
  stopped: { radius: 8, path: 'M-4-2.5H4M-2.5 0.5H2.5M-1 3.5H1' },
  'dead-end': { radius: 8, path: 'M-2.5-2.5H2.5V2.5H-2.5Z' },
};

/** A wide grip is easy to hit. The narrow ones lie on top, so that of two close wires the nearer one is hit. */
const GRIP_WIDTHS = [12, 3];

function Mark({ state, at }: { state: keyof typeof SIGNS; at: Point }): ReactNode {
  return (
    <g className={`wire-mark ${state}`} transform={`translate(${at.x} ${at.y})`}>
      <circle r={SIGNS[state].radius} />
      <path d={SIGNS[state].path} />
    </g>
  );
}

/** Marks where the played event is. The dot slides, so Flow scrolls to an unseen square that is there at once. */
function Traveller({ x, y }: Point): ReactNode {
  const square = useRef<SVGRectElement>(null);
  useEffect(() => {
    const flow = square.current?.closest('.flow');
    if (!flow || !square.current) return;
    // `scrollIntoView` would scroll a low window too, and take the player's buttons away.
    const [inner, outer] = [square.current.getBoundingClientRect(), flow.getBoundingClientRect()];
    flow.scrollBy(0, Math.min(inner.top - outer.top, 0) || Math.max(inner.bottom - outer.bottom, 0));
  }, [x, y]);
  return (
    <>
      <rect ref={square} x={x} y={y - 50} width={1} height={80} stroke="none" />
      <circle className="traveller" r={6} style={{ translate: `${x}px ${y}px` }} />
    </>
  );
}

/** Sits on the wire that was clicked, and has the focus, so that Delete and Enter remove the wire. */
function DetachButton({ reference, at }: { reference: Reference; at: Point }): ReactNode {
  const label = `Detach ${nameOf(reference.to)} from ${nameOf(reference.from)}`;
  const detach = (): void => {
    selectWire(undefined);
    withActions((actions) => actions.detach(reference));
  };
  return (
    <button
      className="detach"
      style={{ left: at.x, top: at.y }}
      aria-label={label}
      title={label}
      autoFocus
      // Safari gives no button the focus on a click, and this one would be gone before the click ends.
      onMouseDown={(event) => event.preventDefault()}
      onClick={detach}
      onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && detach()}
      onBlur={() => selectWire(undefined)}
    >
      <Unlink size={12} />
    </button>
  );
}

/** Draws over its parent, between the elements in it that have a `data-node`. */
export function Wires({ links }: { links: readonly Link[] }): ReactNode {
  const route = useRoute((shown) => shown);
  const played = useSelection(({ playedLine }) => playedLine);
  const { lit, offered, wire: clickedKey } = useSpotlight();
  const svg = useRef<SVGSVGElement>(null);
  const boxes = useBoxes(svg);

  const wires = wiresOf(links, route, boxes);
  const layerOf = ({ link, state }: Wire): number => (state === 'lit' ? 2 : Number(lit?.has(link.key) ?? false));
  const stop = stopAtLogger(route, boxes);
  const traveller = route && played?.route && placeOfEvent(route, played.appender, boxes);
  const clicked = wires.find(({ link }) => link.key === clickedKey);
  return (
    <>
      <svg
        className="wires"
        ref={svg}
        data-stepping={played !== undefined || undefined}
        data-has-route={route !== undefined || undefined}
        data-dimming={lit !== undefined || undefined}
        aria-hidden
      >
        {wires
          .toSorted((a, b) => layerOf(a) - layerOf(b))
          .map(({ link, path, state }) => (
            <path key={link.key} className={state} data-lit={lit?.has(link.key) || undefined} d={path} />
          ))}
        {offered &&
          wiresOf([offered], undefined, boxes).map(({ link, path }) => (
            <path key={link.key} className="offered" d={path} />
          ))}
        {GRIP_WIDTHS.map((width) => (
          <g key={width} className="wire-grips" strokeWidth={width}>
            {wires.map(({ link, path }) => isReference(link) && <path key={link.key} data-link={link.key} d={path} />)}
          </g>
        ))}
        {wires.map(
          ({ link, state, mark }) =>
            (state === 'cut' || state === 'stopped') && <Mark key={link.key} state={state} at={mark} />,
        )}
        {traveller && <Traveller {...traveller} />}
        {stop && <Mark state={route?.stopped ? 'stopped' : 'dead-end'} at={stop} />}
      </svg>
      {clicked && isReference(clicked.link) && (
        <DetachButton key={clickedKey} reference={clicked.link} at={clicked.middle} />
      )}
    </>
  );
}
