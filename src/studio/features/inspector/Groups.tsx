import { Plus } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Intent, ObjectPath } from '../../../editing/intent';
import type { Group, ObjectForm } from '../../../views/forms/form-model';
import { edit } from '../../store/edit';
import { MenuButton } from '../../ui/MenuButton';
import { usePrompt } from '../../ui/use-prompt';
import { AddFilter } from './AddFilter';
import { ListItem } from './ListItem';
import { Section } from './form-parts';
import { typeActions } from './type-actions';

interface GroupProps {
  owner: ObjectPath;
  group: Group;
  renderForm: (form: ObjectForm) => ReactNode;
}

function AddButton({ owner, group, onDone }: Omit<GroupProps, 'renderForm'> & { onDone?: () => void }): ReactNode {
  const [dialog, ask] = usePrompt();
  const adding = (type?: string): Intent => ({ kind: 'addObject', object: owner, setting: group.name, type });
  const label = `Add ${group.name}`;
  if (group.types.length === 0) {
    return (
      <Button
        className="link"
        aria-label={label}
        onPress={() => void edit(adding(group.items.find((item) => item.isForeign)?.typeName || undefined), { onDone })}
      >
        <Plus size={13} /> Add
      </Button>
    );
  }
  return (
    <>
      <MenuButton className="link" label={label} hasArrow={false} items={typeActions(group.types, ask, adding, onDone)}>
        <Plus size={13} /> Add
      </MenuButton>
      {dialog}
    </>
  );
}

/** Edits a setting that holds one object. When the XML has several elements for it, log4net uses the last. */
export function SingleGroup({ owner, group, renderForm }: GroupProps): ReactNode {
  const [dialog, ask] = usePrompt();
  const item = group.items.at(-1);
  if (!item) {
    return (
      <Section title={group.label} help={group.help} tools={<AddButton owner={owner} group={group} />}>
        <p className="placeholder">{group.otherwise}</p>
      </Section>
    );
  }
  const changes = typeActions(group.types, ask, (type) => ({ kind: 'changeType', object: item.path, type }));
  const actions = [
    ...(group.types.length > 0 ? changes : []),
    { label: 'Remove', run: () => edit({ kind: 'removeObject', object: item.path }) },
  ];
  const menu = (
    <MenuButton className="link" label={`${group.label}: ${item.label}`} items={actions}>
      {item.label}
    </MenuButton>
  );
  return (
    <Section title={group.label} help={group.help} tools={menu}>
      {renderForm(item)}
      {dialog}
    </Section>
  );
}

export function ListGroup({ owner, group, renderForm }: GroupProps): ReactNode {
  const { items, name } = group;
  const [open, setOpen] = useState<number>();
  const [dragged, setDragged] = useState<number>();
  const [news, setNews] = useState('');
  const list = useRef<HTMLOListElement>(null);

  const openLast = (): void => setOpen(items.length);
  const move = async (from: number, to: number): Promise<void> => {
    const object = items[from]?.path;
    if (!object || from === to || !items[to]) return;
    await edit({ kind: 'moveObject', object, to });
    setOpen(open === from ? to : undefined);
    setNews(`Moved to place ${to + 1} of ${items.length}`);
    list.current?.children[to]?.querySelector<HTMLElement>('.grip')?.focus();
  };

  return (
    <Section
      title={group.label}
      help={group.help}
      tools={
        name === 'filter' && group.types.length > 0 ? (
          <AddFilter owner={owner} onAppended={openLast} />
        ) : (
          <AddButton owner={owner} group={group} onDone={openLast} />
        )
      }
    >
      <ol className="list-items" ref={list}>
        {items.map((item, index) => (
          <ListItem
            key={index}
            item={item}
            name={`${name} ${index + 1}`}
            index={index}
            count={items.length}
            dragged={dragged}
            onDrag={setDragged}
            onMove={(from, to) => void move(from, to)}
            onToggle={() => setOpen(index === open ? undefined : index)}
          >
            {index === open && renderForm(item)}
          </ListItem>
        ))}
      </ol>
      {group.otherwise && (
        <p className="placeholder list-ending">
          {group.otherwise} {group.isUndecided && <span className="count push">the selected event</span>}
        </p>
      )}
      <span className="visually-hidden" aria-live="polite">
        {news}
      </span>
    </Section>
  );
}
