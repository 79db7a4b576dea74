import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSelection } from '../../store/selection';
import { useRoute } from '../../store/trial';
import { useView } from '../../store/view';
import { wiresOf, type Box, type Boxes } from './wire-paths';

function measure(board: Element): Boxes {
  const { x, y } = board.getBoundingClientRect();
  const boxes = new Map<string, Box>();
  for (const node of board.querySelectorAll<HTMLElement>('[data-node]')) {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    boxes.set(node.dataset.node ?? '', { left: left - x, right: right - x, top: top - y, bottom: bottom - y });
  }
  return boxes;
}

/** Draws over its parent, between the elements in it that have a `data-node`. */
export function Wires(): ReactNode {
  const root = useView((view) => view.root);
  const cards = useView((view) => view.appenders);
  const route = useRoute((shown) => shown);
  const isStepping = useSelection(({ playedLine }) => playedLine !== undefined);
  const svg = useRef<SVGSVGElement>(null);
  const [boxes, setBoxes] = useState<Boxes>(new Map());

  useEffect(() => {
    const board = svg.current?.parentElement;
    if (!board) return undefined;
    const update = (): void => setBoxes(measure(board));
    const sizes = new ResizeObserver(update);
    const contents = new MutationObserver(update);
    for (const column of board.querySelectorAll('section')) {
      sizes.observe(column);
      contents.observe(column, { childList: true, subtree: true, characterData: true });
    }
    return () => {
      sizes.disconnect();
      contents.disconnect();
    };
  }, []);

  const wires = wiresOf(root, cards, route, boxes);
  return (
    <svg className="wires" ref={svg} data-stepping={isStepping || undefined} aria-hidden>
      {wires.map(({ path, state }, index) => (
        <path key={index} className={state} d={path} />
      ))}
      {wires.map(
        ({ mark, state }, index) =>
          mark && (
            <g key={index} className={`wire-mark ${state}`} transform={`translate(${mark.x} ${mark.y})`}>
              <circle r={7.5} />
              <path d={state === 'cut' ? 'M-4 0H4' : 'M-2.7-2.7L2.7 2.7M2.7-2.7L-2.7 2.7'} />
            </g>
          ),
      )}
    </svg>
  );
}
