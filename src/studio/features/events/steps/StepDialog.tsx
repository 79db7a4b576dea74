import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { queries } from '../../../../worker/web-client';
import { currentScenario } from '../../../store/scenario';
import { changeSteps, selectedStep } from '../../../store/steps';
import { Field } from '../../../ui/Field';
import { FormDialog } from '../../../ui/FormDialog';
import type { DialogProps } from '../../../ui/dialog-props';
import { messageOf } from '../../../ui/message-of';
import { FileChoice, ShareChoice } from './HoldFields';
import { editedStep, sectionsOf, textOf, type StepField } from './step-fields';
import './step-form.css';

const EXAMPLES = new Map(Object.entries({ repeat: '1', every: 'e.g. 250 ms', after: 'e.g. 5 min', wait: 'e.g. 2 h' }));
const ON_ONE_LINE = /^(logger|level|repeat|every|wait|after|thread|class|method|file|line|type)$/;

interface ControlProps {
  field: StepField;
  value: string;
  isFirst: boolean;
  onChange: (text: string) => void;
}

function submitOnEnter(press: KeyboardEvent<HTMLTextAreaElement>): void {
  if (press.key !== 'Enter' || press.shiftKey || press.nativeEvent.isComposing) return;
  press.preventDefault();
  press.currentTarget.form?.requestSubmit();
}

/** Text is always edited in a text area, since an input would drop the line breaks of an imported value. */
function Control({ field, value, isFirst, onChange }: ControlProps): ReactNode {
  const name = field.path.at(-1) ?? '';
  const props = {
    value,
    autoFocus: isFirst,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <Field label={field.label} isStacked={name === 'reload'}>
      {(control) => {
        if (name === 'hold' || name === 'letGo') return <FileChoice {...control} {...props} />;
        if (name === 'share') return <ShareChoice {...control} {...props} />;
        return name === 'restart' ? (
          <select {...control} {...props} className="input">
            <option value="clean">Clean restart</option>
            <option value="crash">Crash</option>
          </select>
        ) : (
          <textarea
            {...control}
            {...props}
            className="input code"
            rows={1}
            spellCheck={false}
            placeholder={EXAMPLES.get(name)}
            onKeyDown={ON_ONE_LINE.test(name) || name === 'message' ? submitOnEnter : undefined}
          />
        );
      }}
    </Field>
  );
}

export default function StepDialog({ onClose }: DialogProps): ReactNode {
  const [index] = useState(() => selectedStep());
  const [step] = useState(() => currentScenario().steps[index]);
  const [typed, setTyped] = useState<ReadonlyMap<StepField, string>>(new Map());
  if (!step) return null;
  const sections = sectionsOf(step);

  const save = async (): Promise<string | undefined> => {
    try {
      const edited = editedStep(step, typed);
      const checked = await queries('events').checkScenario({ steps: [edited] });
      if (!checked.ok) return checked.reason;
      changeSteps(currentScenario().steps.toSpliced(index, 1, ...checked.scenario.steps), index);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  };
  return (
    <FormDialog title={`Step ${index + 1}`} action="Apply" onSubmit={save} onClose={onClose}>
      <div className={'log' in step ? 'details step-form' : 'reload' in step ? 'step-form' : undefined}>
        {sections.map(([title, fields]) => (
          <div key={title} className="step-section">
            <h3>{title}</h3>
            {fields.map((field) => (
              <Control
                key={field.label}
                field={field}
                isFirst={field === sections[0]?.[1][0]}
                value={typed.get(field) ?? textOf(step, field)}
                onChange={(text) => setTyped((before) => new Map(before).set(field, text))}
              />
            ))}
          </div>
        ))}
      </div>
    </FormDialog>
  );
}
