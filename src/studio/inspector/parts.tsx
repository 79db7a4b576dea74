import { Ellipsis, Trash2 } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Attachment } from '../../analysis/form-model';
import type { AppenderId, Intent, LoggerName } from '../../editing/intent';
import { edit, offerEdit, type Refused } from '../state/edit';
import { Check } from '../ui/controls';
import { MenuButton, type MenuAction } from '../ui/MenuButton';

type Owner = { logger: LoggerName } | AppenderId;

export function Section({
  title,
  help,
  tools,
  children,
}: {
  title: string;
  help?: string;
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
      {help && <p className="help-line">{help}</p>}
      {children}
    </div>
  );
}

export function ActionsMenu({ label, items }: { label: string; items: MenuAction[] }): ReactNode {
  return (
    <MenuButton className="icon-button" label={label} hasArrow={false} items={items}>
      <Ellipsis size={14} />
    </MenuButton>
  );
}

export function RemoveButton({ label, intent }: { label: string; intent: Intent }): ReactNode {
  return (
    <Button className="icon-button push" aria-label={label} onPress={() => void edit(intent)}>
      <Trash2 size={14} />
    </Button>
  );
}

export function setAttached(owner: Owner, appender: string, attached: boolean): Promise<Refused | undefined> {
  return offerEdit(attached ? { kind: 'attach', to: owner, appender } : { kind: 'detach', from: owner, appender });
}

export function Attachments({ owner, choices }: { owner: Owner; choices: Attachment[] }): ReactNode {
  if (choices.length === 0) return <p className="placeholder">There is no appender to attach.</p>;
  return choices.map(({ name, attached, remark }) => (
    <Check key={name} isChecked={attached} onCommit={(wanted) => setAttached(owner, name, wanted)}>
      {name} {remark && <span className="field-problem">{remark}</span>}
    </Check>
  ));
}
