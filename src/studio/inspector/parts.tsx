import { Trash2 } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Attachment } from '../../analysis/form-model';
import type { AppenderId, Intent, LoggerName } from '../../editing/intent';
import { edit, tryEdit } from '../state/edit';
import { Check } from '../ui/controls';

type Owner = { logger: LoggerName } | AppenderId;

export function Section({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <div className="form-section" role="group" aria-labelledby={id}>
      <div className="section-head">
        <h3 id={id}>{title}</h3>
        {tools}
      </div>
      {children}
    </div>
  );
}

export function RemoveButton({ label, intent }: { label: string; intent: Intent }): ReactNode {
  return (
    <Button className="icon-button push" aria-label={label} onPress={() => void edit(intent)}>
      <Trash2 size={14} />
    </Button>
  );
}

export function setAttached(owner: Owner, appender: string, attached: boolean): Promise<string | undefined> {
  return tryEdit(attached ? { kind: 'attach', to: owner, appender } : { kind: 'detach', from: owner, appender });
}

export function Attachments({ owner, choices }: { owner: Owner; choices: Attachment[] }): ReactNode {
  if (choices.length === 0) return <p className="placeholder">There is no appender to attach.</p>;
  return choices.map(({ name, attached, remark }) => (
    <Check key={name} isChecked={attached} onCommit={(wanted) => setAttached(owner, name, wanted)}>
      {name} {remark && <span className="field-problem">{remark}</span>}
    </Check>
  ));
}
