import { Ellipsis, Trash2 } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent } from '../../../editing/intent';
import { edit } from '../../store/edit';
import { MenuButton } from '../../ui/MenuButton';
import type { MenuAction } from '../../ui/menu-action';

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
