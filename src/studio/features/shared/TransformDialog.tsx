import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { fileNameOf } from '../../../text/describe-place';
import { queries } from '../../../worker/web-client';
import { positionsIn, type Place, type Range } from '../../../xml/range';
import { useDocument } from '../../store/document';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { useAnswer } from '../../ui/use-answer';
import './transform-dialog.css';

/** No path is empty, so this names the tab of the result. */
const RESULT = '';

/** Shows a text with line numbers, and scrolls to the first of the `marked` ranges, which must be in order. */
function Listing({ label, text, marked }: { label: string; text: string; marked: Range[] }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.querySelector('mark')?.scrollIntoView({ block: 'center' });
  }, []);
  const slice = (start = 0, end?: number): string => text.slice(start, end).replace(/\r\n?/g, '\n');
  const numbers = Array.from({ length: positionsIn(text)(text.length).line }, (_, index) => index + 1);
  return (
    <div ref={box} className="text-preview listing code" role="group" aria-label={label} tabIndex={0}>
      <pre aria-hidden>{numbers.join('\n')}</pre>
      <pre>
        {marked.flatMap(({ start, end }, index) => [
          slice(marked[index - 1]?.end, start),
          <mark key={index}>{slice(start, end)}</mark>,
        ])}
        {slice(marked.at(-1)?.end)}
      </pre>
    </div>
  );
}

function Result(): ReactNode {
  const { name, text, project } = useDocument();
  const environment = project?.host.environment;
  const { value, reason } = useAnswer(
    useCallback(async () => environment && queries('environments').result(text, environment), [text, environment]),
  );
  if (!value) return reason ? <Refusal reason={reason} /> : <p className="empty">Applying…</p>;
  return (
    <>
      <Listing label="Transformed XML" text={value.text} marked={value.written} />
      <p className="hint">What the transforms wrote is underlined. This is read-only, since edits change {name}.</p>
    </>
  );
}

/** Shows what the chosen environment makes of the config, and its transforms. It opens at `place` when given one. */
export default function TransformDialog({ place, onClose }: DialogProps & { place?: Place }): ReactNode {
  const { name, project } = useDocument();
  const environment = project?.host.environment;
  const [shown, setShown] = useState(place?.file ?? RESULT);
  const paths = new Set([
    ...(environment?.transforms.map(({ path }) => path) ?? []),
    ...(place?.file ? [place.file] : []),
  ]);
  const tabs = Object.fromEntries([
    ...(environment ? [[RESULT, 'Result'] as const] : []),
    ...[...paths].map((path) => [path, fileNameOf(path)] as const),
  ]);
  return (
    <WideDialog title={environment ? `${name} in ${environment.name}` : fileNameOf(shown)} onClose={onClose}>
      {environment && <Segments label="Text" options={tabs} value={shown} onChange={setShown} />}
      {shown === RESULT ? (
        <Result />
      ) : (
        <>
          <Listing
            key={shown}
            label={fileNameOf(shown)}
            text={project?.surroundings.texts[shown] ?? ''}
            marked={place?.file === shown ? [place] : []}
          />
          <p className="hint">This is read-only. Change the file in your editor, and drop it on the page again.</p>
        </>
      )}
    </WideDialog>
  );
}
