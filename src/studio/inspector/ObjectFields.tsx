import { ArrowDown, ArrowUp, ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Field, Group, ObjectForm, TypeChoice } from '../../analysis/form-model';
import type { ObjectPath } from '../../editing/intent';
import { edit, tryEdit } from '../state/edit';
import { PhraseText } from '../ui/marks';
import { MenuButton, type MenuAction } from '../ui/MenuButton';
import { RemoveButton, Section } from './parts';
import { SettingField } from './SettingField';

const DECISIONS = { accept: 'accepted it', deny: 'denied it', neutral: undefined };

export function typeActions(types: TypeChoice[], pick: (type: string) => unknown): MenuAction[] {
  return types.map(({ name, label, help }) => ({ label, help, run: () => pick(name) }));
}

function setValue(object: ObjectPath, { name, control }: Field, value: string): Promise<string | undefined> {
  // A pattern is committed at each key.
  const group = control.kind === 'pattern' ? JSON.stringify([object, name]) : undefined;
  return tryEdit({ kind: 'setValue', object, setting: name, value: value || null }, group);
}

/** The form of any object. It and the two groups below call each other, as objects nest. */
export function ObjectFields({ form }: { form: ObjectForm }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  // What has had the focus stays, so that a field does not vanish when it is emptied.
  const [touched, setTouched] = useState<string[]>([]);
  const isShown = ({ name, prominent }: Field | Group): boolean => showsAll || prominent || touched.includes(name);
  const hidden = [...form.fields, ...form.groups].filter((part) => !isShown(part)).length;
  return (
    <>
      {form.caveat && <p className="caveat">{form.caveat}</p>}
      {form.fields.filter(isShown).map((field) => (
        <div key={field.name} onFocus={() => field.prominent && setTouched([...new Set(touched).add(field.name)])}>
          <SettingField field={field} onCommit={(value) => setValue(form.path, field, value)} />
        </div>
      ))}
      {form.preview !== undefined && (
        <div className="preview">
          <p className="hint">The selected event prints as</p>
          <samp>{form.preview.replace(/\r?\n/g, '↵\n')}</samp>
        </div>
      )}
      {(hidden > 0 || showsAll) && (
        <Button className="link more" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer settings' : `${hidden} more ${hidden === 1 ? 'setting' : 'settings'}`}
        </Button>
      )}
      {form.groups.filter(isShown).map((group) => {
        const GroupFields = group.repeats ? ListGroup : SingleGroup;
        return <GroupFields key={group.name} owner={form.path} group={group} />;
      })}
    </>
  );
}

interface GroupProps {
  owner: ObjectPath;
  group: Group;
}

function AddButton({ owner, group, onAdd }: GroupProps & { onAdd?: () => void }): ReactNode {
  const add = (type?: string): Promise<void> => {
    onAdd?.();
    return edit({ kind: 'addObject', object: owner, setting: group.name, type });
  };
  const content = (
    <>
      <Plus size={13} /> Add
    </>
  );
  return group.types.length > 0 ? (
    <MenuButton className="link" label={`Add ${group.name}`} hasArrow={false} items={typeActions(group.types, add)}>
      {content}
    </MenuButton>
  ) : (
    <Button className="link" aria-label={`Add ${group.name}`} onPress={() => void add()}>
      {content}
    </Button>
  );
}

/** Of several elements for one setting, the last one wins. */
function SingleGroup({ owner, group }: GroupProps): ReactNode {
  const item = group.items.at(-1);
  if (!item) {
    return (
      <Section title={group.label} tools={<AddButton owner={owner} group={group} />}>
        <p className="placeholder">{group.otherwise}</p>
      </Section>
    );
  }
  const actions = [
    ...typeActions(group.types, (type) => edit({ kind: 'changeType', object: item.path, type })),
    { label: 'Remove', run: () => edit({ kind: 'removeObject', object: item.path }) },
  ];
  const menu = (
    <MenuButton className="link" label={`${group.label}: ${item.label}`} items={actions}>
      {item.label}
    </MenuButton>
  );
  return (
    <Section title={group.label} tools={menu}>
      <ObjectFields form={item} />
    </Section>
  );
}

function ListGroup({ owner, group }: GroupProps): ReactNode {
  const [open, setOpen] = useState<number>();
  const { items, name } = group;
  const mover = (item: ObjectForm, to: number, label: string, icon: ReactNode): ReactNode => (
    <Button
      className="icon-button"
      aria-label={label}
      isDisabled={to < 0 || to >= items.length}
      onPress={() => void edit({ kind: 'moveObject', object: item.path, to }).then(() => setOpen(to))}
    >
      {icon}
    </Button>
  );
  return (
    <Section title={group.label} tools={<AddButton owner={owner} group={group} onAdd={() => setOpen(items.length)} />}>
      {items.map((item, index) => (
        <div key={index} className="list-item">
          <Button
            className="list-item-head"
            aria-expanded={index === open}
            onPress={() => setOpen(index === open ? undefined : index)}
          >
            {index === open ? <ChevronDown size={13} /> : <ChevronRight size={13} />}
            <span>
              <PhraseText phrase={item.summary} />
            </span>
            {item.decision && DECISIONS[item.decision] && (
              <span className="count push">{DECISIONS[item.decision]}</span>
            )}
          </Button>
          {index === open && (
            <div className="list-item-body">
              <div className="list-item-tools">
                <span className="hint clipped">{item.label}</span>
                {mover(item, index - 1, 'Move up', <ArrowUp size={14} />)}
                {mover(item, index + 1, 'Move down', <ArrowDown size={14} />)}
                <RemoveButton
                  label={`Remove ${name} ${index + 1}`}
                  intent={{ kind: 'removeObject', object: item.path }}
                />
              </div>
              <ObjectFields form={item} />
            </div>
          )}
        </div>
      ))}
      {group.otherwise && <p className="placeholder">{group.otherwise}</p>}
    </Section>
  );
}
