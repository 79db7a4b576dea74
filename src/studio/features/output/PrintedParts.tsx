import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { PrintedPart } from '../../../engine/preview';
import type { OutputEntry } from '../../../engine/trace';
import { queries } from '../../../worker/web-client';
import { playedScenario } from '../../store/scenario';
import { goToPlace } from '../shared/go-to-place';
import { useAnswer } from '../../ui/use-answer';

const TIP_WIDTH = 300;

/** The tip stands above the part's first line. It is drawn in the body, so that the pane does not clip it. */
function Tip({ part, anchor, keys }: { part: PrintedPart; anchor: () => Element | null; keys: boolean }): ReactNode {
  const tip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = anchor()?.getClientRects()[0];
    if (!box || !tip.current) return;
    tip.current.style.left = `${Math.max(Math.min(box.left, innerWidth - tip.current.offsetWidth - 8), 8)}px`;
    tip.current.style.bottom = `${innerHeight - box.top + 5}px`;
  });
  return createPortal(
    <div ref={tip} className="part-tip" role="tooltip" aria-live="polite" style={{ maxWidth: TIP_WIDTH }}>
      <span className="phrase-code">{part.source}</span> {part.help}
      {keys && <p className="hint">← → other parts · Enter goes to the pattern</p>}
    </div>,
    document.body,
  );
}

interface PrintedPartsProps {
  config: string;
  appender: string;
  entry: OutputEntry;
  /** The entry's element, while it has the focus. */
  focused: HTMLElement | undefined;
}

export default function PrintedParts({ config, appender, entry, focused }: PrintedPartsProps): ReactNode {
  const { value } = useAnswer(
    useCallback(() => queries('why').partsOf(config, playedScenario(), appender, entry), [config, appender, entry]),
  );
  const [hovered, setHovered] = useState<number>();
  const [position, setPosition] = useState<number | undefined>(0);
  const active = useRef<HTMLSpanElement>(null);
  const parts = value?.parts ?? [];
  const converters = parts.flatMap(({ source }, index) => (source === undefined ? [] : index));
  const chosen = focused?.matches(':focus-visible') ? converters[position ?? -1] : undefined;
  const shown = hovered ?? chosen;

  const onKey = useEffectEvent((press: KeyboardEvent) => {
    const move = press.key === 'ArrowRight' ? 1 : press.key === 'ArrowLeft' ? -1 : 0;
    if (move !== 0) setPosition(Math.min(Math.max((position ?? -1) + move, 0), converters.length - 1));
    else if (press.key === 'Escape') setPosition(undefined);
    else if (press.key === 'Enter' && value?.place) goToPlace(value.place);
    else return;
    setHovered(undefined);
    press.preventDefault();
  });
  useEffect(() => {
    focused?.addEventListener('keydown', onKey);
    return () => focused?.removeEventListener('keydown', onKey);
  }, [focused]);

  if (!value) return entry.text;
  const part = parts[shown ?? -1];
  return (
    <>
      {parts.map(({ text, source }, index) =>
        source === undefined ? (
          text
        ) : (
          <span
            key={index}
            ref={index === shown ? active : undefined}
            className="part"
            data-shown={index === shown || undefined}
            onPointerMove={() => setHovered(index)}
            onPointerLeave={() => setHovered(undefined)}
          >
            {text}
          </span>
        ),
      )}
      {part && <Tip part={part} anchor={() => active.current} keys={hovered === undefined} />}
    </>
  );
}
