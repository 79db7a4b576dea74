import { useCallback, useState, type ReactNode } from 'react';
import { Button, Radio, RadioGroup } from 'react-aria-components';
import type { ExportForm } from '../../editing/export';
import type * as Export from '../../worker/features/export';
import { feature } from '../../worker/web-client';
import { CopyButton } from '../shell/CopyButton';
import type { DialogProps } from '../shell/dialogs';
import { useAnswer } from '../shell/use-answer';
import { WideDialog } from '../shell/WideDialog';
import { useDocument } from '../state/document';
import { Refusal } from '../ui/Field';
import { download, exportFile } from './export';

type Form = ExportForm | 'whole';

const DECLARED = 'A new file in UTF-8 that declares the log4net section and holds it.';
const FORMS: Record<Form, { label: string; help: string }> = {
  whole: { label: 'Whole file', help: 'The file with your changes, in its own encoding.' },
  'log4net.config': { label: 'Section alone', help: 'The log4net section as a file of its own, in UTF-8.' },
  'App.config': { label: 'New App.config', help: DECLARED },
  'Web.config': { label: 'New Web.config', help: DECLARED },
};

export default function ExportDialog({ onClose }: DialogProps): ReactNode {
  const { name, text } = useDocument();
  const [form, setForm] = useState<Form>('whole');
  const make = useCallback(
    async () => (form === 'whole' ? text : feature<typeof Export>('export').sectionAs(text, form)),
    [text, form],
  );
  const { value, reason } = useAnswer(make);
  return (
    <WideDialog title="Download or copy" onClose={onClose}>
      <RadioGroup
        className="segments"
        aria-label="Form"
        orientation="horizontal"
        value={form}
        onChange={(chosen) => setForm(chosen as Form)}
      >
        {Object.entries(FORMS).map(([key, { label }]) => (
          <Radio key={key} value={key}>
            {label}
          </Radio>
        ))}
      </RadioGroup>
      <p className="hint">{FORMS[form].help}</p>
      <Refusal reason={reason} />
      {!reason && (
        <textarea className="input code" aria-label="Content" readOnly rows={18} wrap="off" value={value ?? ''} />
      )}
      <div className="sheet-buttons">
        <CopyButton className="button" text={value}>
          Copy
        </CopyButton>
        <Button
          className="button primary"
          isDisabled={value === undefined}
          onPress={() => (form === 'whole' ? void exportFile() : download(form, value ?? ''))}
        >
          Download {form === 'whole' ? name : form}
        </Button>
      </div>
    </WideDialog>
  );
}
