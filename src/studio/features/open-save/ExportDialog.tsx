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
import { ExportProblems } from './ExportProblems';
import { ExportStartUp } from './ExportStartUp';
import { askIfMalformed } from './ask-if-malformed';
import { downloadFile } from './download-file';
import './export-dialog.css';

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

export default function ExportDialog({ firstForm = 'whole', onClose }: DialogProps & { firstForm?: Form }): ReactNode {
  const { name, text } = useDocument();
  const [form, setForm] = useState(firstForm);
  const make = useCallback(
    async () => (form === 'whole' ? text : queries('export').sectionAs(text, form)),
    [text, form],
  );
  const { value, reason } = useAnswer(make);
  const fileName = form === 'whole' ? name : form;
  return (
    <WideDialog title="Download or copy" onClose={onClose}>
      <Segments label="Form" options={LABELS} value={form} onChange={setForm} />
      <p className="hint">{HELP[form]}</p>
      <Refusal reason={reason} />
      <div className="export-columns">
        <textarea className="input code" aria-label="Content" readOnly wrap="off" value={value ?? ''} />
        <div className="export-notes">
          <ExportProblems onClose={onClose} />
          {value !== undefined && <ExportStartUp text={value} fileName={fileName} />}
        </div>
      </div>
      <div className="sheet-buttons">
        <CopyButton className="button" text={value}>
          Copy
        </CopyButton>
        <Button
          className="button primary"
          isDisabled={value === undefined}
          onPress={() => (form === 'whole' ? void askIfMalformed('Export', downloadFile) : download(form, value ?? ''))}
        >
          Download {fileName}
        </Button>
      </div>
    </WideDialog>
  );
}
