import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { count } from '../../../text/phrase';
import type { Field, Group, ObjectForm } from '../../../views/forms/form-model';
import type { Range } from '../../../xml/range';
import { ListGroup, SingleGroup } from './Groups';
import { PairFields } from './PairFields';
import { ProblemNotes } from './ProblemNotes';
import { SettingField } from './SettingField';

/** Returns the ranges of the parts that show their own problems, so that the form does not repeat those. */
function rangesOfParts({ fields, pairs, groups }: ObjectForm): Range[] {
  const items = groups.flatMap((group) => (group.repeats ? group.items : group.items.slice(-1)));
  return [...fields, ...pairs, ...items].flatMap(({ range }) => range ?? []);
}

const renderForm = (form: ObjectForm): ReactNode => <ObjectFields key={form.typeName} form={form} />;

/** Draws the form of any object, with the forms of the objects within it. */
export function ObjectFields({ form }: { form: ObjectForm }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  // A field that has had the focus stays shown, so that it does not vanish when it is emptied.
  const [touched, setTouched] = useState<string[]>([]);
  const isShown = ({ name, prominent }: Field | Group): boolean => showsAll || prominent || touched.includes(name);
  const hidden = [...form.fields, ...form.groups].filter((part) => !isShown(part)).length;
  return (
    <>
      {form.help && <p className="help-line">{form.help}</p>}
      {form.caveat && <p className="caveat">{form.caveat}</p>}
      <ProblemNotes range={form.range} except={rangesOfParts(form)} />
      {form.fields.filter(isShown).map((field) => (
        <div
          key={field.name}
          className="setting"
          onFocus={() => field.prominent && setTouched([...new Set(touched).add(field.name)])}
        >
          <SettingField object={form.path} field={field} showsAll={showsAll} />
        </div>
      ))}
      {form.preview !== undefined && (
        <div className="preview">
          <p className="hint">An event prints as</p>
          <samp>{form.preview.replace(/\r?\n/g, '↵\n')}</samp>
        </div>
      )}
      {(hidden > 0 || showsAll) && (
        <Button className="link more" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer settings' : count(hidden, 'more setting')}
        </Button>
      )}
      {(form.isForeign || form.pairs.length > 0) && <PairFields form={form} />}
      {form.groups.filter(isShown).map((group) => {
        const GroupFields = group.repeats ? ListGroup : SingleGroup;
        return <GroupFields key={group.name} owner={form.path} group={group} renderForm={renderForm} />;
      })}
    </>
  );
}
