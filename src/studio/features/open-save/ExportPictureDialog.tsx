import { useCallback, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ExportedPicture } from '../../../views/picture/export-picture';
import type { Scheme } from '../../../views/picture/palette';
import type { EventSeries, View } from '../../../views/view-model';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { playedScenario } from '../../store/scenario';
import { useViewState } from '../../store/view';
import { CopyButton } from '../../ui/CopyButton';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { download } from '../../ui/download';
import { messageOf } from '../../ui/message-of';
import { svgAddress } from '../../ui/svg-address';
import { useAnswer } from '../../ui/use-answer';
import { pngOf } from './png';
import './export-picture.css';

const FORMATS = { svg: 'SVG', png: 'PNG', md: 'Mermaid' };
const SCHEMES: Record<Scheme, string> = { light: 'Light', dark: 'Dark' };
const MAX_EVENTS = 200;

type Format = keyof typeof FORMATS;

const HELP: Record<Format, string> = {
  svg: 'It stands alone, and stays sharp at any size.',
  png: 'For slides, mail and chat.',
  md: 'Paste it into a README. It follows the reader’s theme.',
};

/** The events on offer: the latest ones, and the one that Flow shows. */
function eventsOf(view: View | undefined): { events: EventSeries[]; selected?: number } {
  const all = view?.steps.filter((row) => row.kind === 'event') ?? [];
  const selected = all.findLast(({ id }) => id <= (view?.why?.event ?? -1))?.id;
  return { events: all.filter(({ id }, index) => id === selected || index >= all.length - MAX_EVENTS), selected };
}

async function contentOf(picture: ExportedPicture, format: Format): Promise<Uint8Array | string> {
  if (format === 'png') return pngOf(picture);
  return format === 'svg' ? picture.svg : picture.markdown;
}

export default function ExportPictureDialog({ onClose }: DialogProps): ReactNode {
  const { name, text } = useDocument();
  const [{ events, selected }] = useState(() => eventsOf(useViewState.getState().view));
  const [event, setEvent] = useState(selected);
  const [format, setFormat] = useState<Format>('svg');
  const [scheme, setScheme] = useState<Scheme>('light');
  const [failure, setFailure] = useState<string>();
  const draw = useCallback(
    () => queries('export').picture(text, playedScenario(), event, scheme),
    [text, event, scheme],
  );
  const { value: picture, reason } = useAnswer(draw);
  const fileName = `${name.replace(/\.[^.]*$/, '')}-flow.${format}`;
  const save = async (): Promise<void> => {
    try {
      if (picture) download(fileName, await contentOf(picture, format));
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const chooseFormat = (chosen: Format): void => {
    setFormat(chosen);
    setFailure(undefined);
  };
  return (
    <WideDialog title="Export the picture" onClose={onClose}>
      <div className="picture-choices">
        <Segments label="Format" options={FORMATS} value={format} onChange={chooseFormat} />
        <select
          className="input"
          aria-label="Route"
          value={event ?? ''}
          onChange={({ target }) => setEvent(target.value === '' ? undefined : Number(target.value))}
        >
          <option value="">No event’s route</option>
          {events.map(({ id, level, logger, message }) => (
            <option key={id} value={id}>
              {`Route of ${level.name} from ${logger}: ${message.slice(0, 40)}`}
            </option>
          ))}
        </select>
        {format !== 'md' && <Segments label="Colours" options={SCHEMES} value={scheme} onChange={setScheme} />}
      </div>
      <div className="picture-preview" role="group" aria-label="Preview" tabIndex={0}>
        {picture && format === 'md' && <pre>{picture.markdown}</pre>}
        {picture && format !== 'md' && <img src={svgAddress(picture.svg)} alt={picture.alternative} />}
      </div>
      <Refusal reason={reason ?? failure ?? (format === 'md' ? picture?.mermaidWarning : undefined)} />
      <div className="sheet-buttons">
        <p className="hint">{HELP[format]}</p>
        {format !== 'png' && (
          <CopyButton className="button" text={format === 'md' ? picture?.markdown : picture?.svg}>
            Copy
          </CopyButton>
        )}
        <Button className="button primary" isDisabled={!picture} onPress={() => void save()}>
          Download {FORMATS[format]}
        </Button>
      </div>
    </WideDialog>
  );
}
