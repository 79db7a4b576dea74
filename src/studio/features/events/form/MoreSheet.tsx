import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Phrase } from '../../../../text/phrase';
import { queries } from '../../../../worker/web-client';
import { useDocument } from '../../../store/document';
import {
  changeNextEvent,
  EVENT_DETAIL_LABELS,
  setEventDetail,
  useNextEvent,
  type Detail,
} from '../../../store/next-event';
import { currentScenario } from '../../../store/scenario';
import { Field } from '../../../ui/Field';
import type { Anchor } from '../../../ui/OverlayButton';
import { PopoverSheet } from '../../../ui/PopoverSheet';
import { PhraseText } from '../../../ui/marks';
import { messageOf } from '../../../ui/message-of';
import { eventOf } from './read-event';

type Row = [name: Detail, example: string, lines?: 'lines'];

const SECTIONS: [title: string, rows: Row[]][] = [
  [
    'Exception',
    [
      ['exceptionType', 'System.Exception'],
      ['exceptionMessage', 'Card declined'],
      ['stackTrace', 'at Shop.Api.Post()', 'lines'],
    ],
  ],
  [
    'Caller',
    [
      ['thread', 'main'],
      ['class', 'Shop.Api'],
      ['method', 'Post'],
      ['file', 'Api.cs'],
      ['line', '42'],
    ],
  ],
  [
    'Context, one to a line',
    [
      ['properties', 'user=ada', 'lines'],
      ['logicalProperties', 'request=7', 'lines'],
      ['globalProperties', 'service=shop', 'lines'],
      ['ndc', 'request 7', 'lines'],
      ['stacks', 'scope=outer', 'lines'],
      ['logicalStacks', 'scope=outer', 'lines'],
    ],
  ],
  [
    'An object in place of the message',
    [
      ['objectType', 'Shop.Order'],
      ['object', 'Order 17, [1, 2] or {"id": 17}', 'lines'],
    ],
  ],
];

function DetailField({ row: [name, example, lines] }: { row: Row }): ReactNode {
  const value = useNextEvent(({ details }) => details[name] ?? '');
  const onChange = ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void =>
    setEventDetail(name, target.value);
  const props = { value, onChange, placeholder: `e.g. ${example}`, className: 'input code', spellCheck: false };
  return (
    <Field label={EVENT_DETAIL_LABELS[name]}>
      {(control) => (lines ? <textarea {...control} {...props} rows={1} /> : <input {...control} {...props} />)}
    </Field>
  );
}

async function describeRenderer(object: string | undefined, objectType: string | undefined): Promise<Phrase> {
  if (!object && !objectType) return [];
  const event = eventOf({ ...useNextEvent.getState(), details: { object, objectType } });
  return queries('why').rendererFor(useDocument.getState().text, event, currentScenario().host);
}

function RendererNote(): ReactNode {
  const { object, objectType } = useNextEvent((draft) => draft.details);
  const [note, setNote] = useState<Phrase>([]);
  useEffect(() => {
    let isCurrent = true;
    void describeRenderer(object, objectType)
      .catch((error: unknown) => [messageOf(error)])
      .then((phrase) => isCurrent && setNote(phrase));
    return () => {
      isCurrent = false;
    };
  }, [object, objectType]);
  return (
    <p className="hint" role="status">
      <PhraseText phrase={note} />
    </p>
  );
}

export default function MoreSheet(anchor: Anchor): ReactNode {
  return (
    <PopoverSheet {...anchor} title="More about the next event" placement="top start">
      <div className="details">
        {SECTIONS.map(([title, rows]) => (
          <div key={title}>
            <h3>{title}</h3>
            {rows.map((row) => (
              <DetailField key={row[0]} row={row} />
            ))}
          </div>
        ))}
      </div>
      <RendererNote />
      <div className="sheet-buttons">
        <Button className="button" onPress={() => changeNextEvent({ details: {} })}>
          Empty all
        </Button>
        <Button className="button primary" onPress={anchor.onClose}>
          Done
        </Button>
      </div>
    </PopoverSheet>
  );
}
