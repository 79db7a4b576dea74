import { useCallback, type ReactNode } from 'react';
import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { setupOf } from '../../store/project-facts';
import { useScenario } from '../../store/scenario';
import { CopyButton } from '../../ui/CopyButton';
import { Refusal } from '../../ui/Field';
import { useAnswer } from '../../ui/use-answer';
import { MessageList } from '../shared/MessageList';

/** Shows the lines that make an application load `text` when it is shipped under `fileName`. */
export function ExportStartUp({ text, fileName }: { text: string; fileName: string }): ReactNode {
  const host = useScenario((scenario) => scenario.host);
  const setup = useDocument(setupOf);
  const ask = useCallback(
    () => queries('startUp').forExport(text, fileName, host, setup),
    [text, fileName, host, setup],
  );
  const { value, reason } = useAnswer(ask);
  if (!value) return <Refusal reason={reason} />;
  // Their places are in the exported text, which need not be the one in the editor.
  const obstacles = value.findings.flatMap(({ severity, text }) => (severity === 'note' ? [] : { severity, text }));
  return (
    <div role="group" aria-label="Start-up lines">
      <h3>{value.verdict === 'not-loaded' ? `These lines cannot load ${fileName} yet` : `To load ${fileName}`}</h3>
      {obstacles.length > 0 && <MessageList messages={obstacles} />}
      {value.snippets.map(({ id, title, text }) => (
        <div key={id} className="export-snippet" role="group" aria-label={title}>
          <span className="hint">{title}</span>
          <CopyButton className="link" text={text}>
            Copy<span className="visually-hidden"> for {title}</span>
          </CopyButton>
          <pre className="code">{text}</pre>
        </div>
      ))}
    </div>
  );
}
