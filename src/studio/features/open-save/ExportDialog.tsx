import type { ChosenEnvironment } from '../../../views/environments/model';
import { showError } from '../../store/page';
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

type Form = ExportForm | 'whole' | 'transform' | 'result';

const DECLARED = 'A new file in UTF-8 that declares the log4net section and holds it.';
const LABELS: Record<Exclude<Form, 'result'>, string> = {
  whole: 'Whole file',
  'log4net.config': 'Section alone',
  'App.config': 'New App.config',
  'Web.config': 'New Web.config',
  transform: 'Change as a transform',
};
const HELP: Record<Form, string> = {
  whole: 'The file with your changes, in its own encoding.',
  'log4net.config': 'The log4net section as a file of its own, in UTF-8.',
  'App.config': DECLARED,
  'Web.config': DECLARED,
  transform:
    'The smallest XDT transform that makes your changes to the file as it was opened. It was checked by applying it. Rename it for its environment, such as Release.',
  result: 'What the chosen environment’s transforms make of the file, in its own encoding.',
};

async function contentOf(form: Form, text: string, asOpened: string, environment?: ChosenEnvironment): Promise<string> {
  if (form === 'whole') return text;
  if (form === 'transform') return queries('environments').changeAsTransform(asOpened, text);
  if (form === 'result') return environment ? (await queries('environments').result(text, environment)).text : text;
  return queries('export').sectionAs(text, form);
}

function fileNameFor(form: Form, name: string): string {
  if (form === 'transform') return name.replace(/(\.[^.]*)?$/, '.Change$1');
  return form === 'whole' || form === 'result' ? name : form;
}

async function downloadAs(form: Form, fileName: string, content: string): Promise<void> {
  if (form === 'whole') return askIfMalformed('Export', downloadFile);
  const { encoding } = useDocument.getState();
  download(fileName, form === 'result' ? await queries('opening').encode(content, encoding) : content);
}

export default function ExportDialog({ firstForm = 'whole', onClose }: DialogProps & { firstForm?: Form }): ReactNode {
  const { name, text, opened, project } = useDocument();
  const environment = project?.host.environment;
  const labels = environment ? { ...LABELS, result: `Result in ${environment.name}` } : LABELS;
  const [form, setForm] = useState(firstForm);
  const make = useCallback(() => contentOf(form, text, opened.text, environment), [form, text, opened, environment]);
  const { value, reason } = useAnswer(make);
  const fileName = fileNameFor(form, name);
  return (
    <WideDialog title="Download or copy" onClose={onClose}>
      <Segments label="Form" options={labels as Record<Form, string>} value={form} onChange={setForm} />
      <p className="hint">{HELP[form]}</p>
      <Refusal reason={reason} />
      <div className="export-columns">
        <textarea className="input code" aria-label="Content" readOnly wrap="off" value={value ?? ''} />
        <div className="export-notes">
          <ExportProblems onClose={onClose} />
          {value !== undefined && form !== 'transform' && <ExportStartUp text={value} fileName={fileName} />}
        </div>
      </div>
      <div className="sheet-buttons">
        <CopyButton className="button" text={value}>
          Copy
        </CopyButton>
        <Button
          className="button primary"
          isDisabled={value === undefined}
          onPress={() => void downloadAs(form, fileName, value ?? '').catch(showError)}
        >
          Download {fileName}
        </Button>
      </div>
    </WideDialog>
  );
}
