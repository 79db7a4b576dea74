import { useCallback, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { ExportForm } from '../../../editing/export';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { CopyButton } from '../../ui/CopyButton';
import { Refusal } from '../../ui/Field';
import { Segments } from '../../ui/Segments';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { download } from '../../ui/download';
import { useAnswer } from '../../ui/use-answer';
import { exportFile } from './export';

type Form = ExportForm | 'whole';

const DECLARED = 'A new file in UTF-8 that declares the log4net section and holds it.';
const LABELS: Record<Form, string> = {
  whole: 'Whole file',
  'log4net.config': 'Section alone',
  'App.config': 'New App.config',
  'Web.config': 'New Web.config',
};
const HELP: Record<Form, string> = {
  whole: 'The file with your changes, in its own encoding.',
  'log4net.config': 'The log4net section as a file of its own, in UTF-8.',
  'App.config': DECLARED,
  'Web.config': DECLARED,
};

export default function ExportDialog({ onClose }: DialogProps): ReactNode {
  const { name, text } = useDocument();
  const [form, setForm] = useState<Form>('whole');
  const make = useCallback(
    async () => (form === 'whole' ? text : queries('export').sectionAs(text, form)),
    [text, form],
  );
  const { value, reason } = useAnswer(make);
  return (
    <WideDialog title="Download or copy" onClose={onClose}>
      <Segments label="Form" options={LABELS} value={form} onChange={setForm} />
      <p className="hint">{HELP[form]}</p>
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
