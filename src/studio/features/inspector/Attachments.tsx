import type { ReactNode } from 'react';
import type { AppenderId, LoggerName } from '../../../config/lookup';
import type { Attachment } from '../../../views/forms/form-model';
import { tryEdit } from '../../store/edit';
import { Check } from '../../ui/controls';
import type { Refused } from '../../ui/refused';
import { useFirstRows } from '../../ui/use-first-rows';

export const CHECKS_AT_A_TIME = 100;

type Owner = { logger: LoggerName } | AppenderId;

export function setAttached(owner: Owner, appender: string, attached: boolean): Promise<Refused | undefined> {
  return tryEdit(attached ? { kind: 'attach', to: owner, appender } : { kind: 'detach', from: owner, appender });
}

export function Attachments({ owner, choices }: { owner: Owner; choices: Attachment[] }): ReactNode {
  const [shown, note] = useFirstRows(choices, CHECKS_AT_A_TIME, 'appenders', ({ attached }) => attached);
  if (choices.length === 0) return <p className="placeholder">There is no appender to attach.</p>;
  return (
    <>
      {shown.map(({ name, attached, remark }) => (
        <Check key={name} isChecked={attached} onCommit={(wanted) => setAttached(owner, name, wanted)}>
          {name} {remark && <span className="field-problem">{remark}</span>}
        </Check>
      ))}
      {note}
    </>
  );
}
