import type { ReactNode } from 'react';
import type { FieldProps } from '../../ui/Field';
import { Check, ChoiceField } from '../../ui/controls';
import type { Commit } from '../../ui/use-draft';
import { singleFlags, spellFlags, type Members } from './flags';

interface FlagsFieldProps extends FieldProps {
  value: string;
  unset: string;
  members: Members;
  /** The flags that are in force, including those of the default. */
  bits: number;
  onCommit: Commit<string>;
}

/** The list picks one named value, and the boxes combine them. */
export function FlagsField({ members, bits, ...field }: FlagsFieldProps): ReactNode {
  return (
    <>
      <ChoiceField {...field} options={Object.keys(members)} />
      <div className="flags" role="group" aria-label={`Flags of ${field.label}`}>
        {singleFlags(members).map(([name, bit]) => (
          <Check
            key={name}
            isChecked={(bits & bit) !== 0}
            onCommit={(isOn) => field.onCommit(spellFlags(isOn ? bits | bit : bits & ~bit, members))}
          >
            {name}
          </Check>
        ))}
      </div>
    </>
  );
}
