import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { queries } from '../../../../worker/web-client';
import { currentScenario, portableHost, setHost } from '../../../store/scenario';
import { useViewState } from '../../../store/view';
import { Field } from '../../../ui/Field';
import { FormDialog } from '../../../ui/FormDialog';
import type { DialogProps } from '../../../ui/dialog-props';
import { withOriginalLineEnds } from '../steps/step-fields';
import '../steps/step-form.css';

interface OldFile {
  path: string;
  text?: string;
  modified?: string;
}

async function save(list: OldFile[]): Promise<string | undefined> {
  const paths = list.map(({ path }) => path.trim());
  if (paths.includes('')) return `File ${paths.indexOf('') + 1} needs a path.`;
  const twice = paths.find((path, index) => paths.indexOf(path) !== index);
  if (twice) return `${twice} is listed twice.`;
  const entries = list.map(({ text, modified }, index) => [paths[index], { text, modified: modified || undefined }]);
  const files: unknown = list.length > 0 ? Object.fromEntries(entries) : undefined;
  const host = { ...useViewState.getState().view?.target, ...portableHost(), files };
  const checked = await queries('events').checkScenario({ host, steps: [] });
  if (!checked.ok) return checked.reason;
  return (await queries('scenario').faultOfFiles(checked.scenario.host)) ?? setHost('files', files);
}

/** Suggests the first file that an appender writes and that is not listed yet. */
function suggestedPath(list: OldFile[]): string {
  const written = useViewState.getState().view?.outputs.flatMap(({ files }) => files) ?? [];
  return written.find(({ path }) => list.every((file) => file.path !== path))?.path ?? '';
}

export default function ExistingFilesDialog({ onClose }: DialogProps): ReactNode {
  const [list, setList] = useState<OldFile[]>(() =>
    Object.entries(currentScenario().host?.files ?? {}).map(([path, file]) => ({ path, ...file })),
  );
  return (
    <FormDialog title="Files already on disk" action="Apply" onSubmit={() => save(list)} onClose={onClose}>
      <p className="hint">They are there before the application starts, as if an earlier run had left them.</p>
      {list.map((file, index) => {
        const bind = (key: keyof OldFile): object => ({
          className: 'input code',
          spellCheck: false,
          value: file[key] ?? '',
          onChange({ target: { value } }: { target: { value: string } }) {
            setList(list.with(index, { ...file, [key]: withOriginalLineEnds(value, file[key]) }));
          },
        });
        return (
          <div key={index} className="step-section" role="group" aria-label={`File ${index + 1}`}>
            <div className="section-head">
              <h3>File {index + 1}</h3>
              <Button className="link" onPress={() => setList(list.toSpliced(index, 1))}>
                Remove
              </Button>
            </div>
            <Field label="Path">{(control) => <input {...control} {...bind('path')} />}</Field>
            <Field label="Last written">
              {(control) => <input {...control} {...bind('modified')} placeholder="e.g. 2026-03-02T12:00:00Z" />}
            </Field>
            <Field label="Content">{(control) => <textarea {...control} {...bind('text')} rows={2} />}</Field>
          </div>
        );
      })}
      <p>
        <Button className="button" onPress={() => setList([...list, { path: suggestedPath(list) }])}>
          Add a file
        </Button>
      </p>
    </FormDialog>
  );
}
