import { useId, type ReactNode } from 'react';

export interface ControlProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

export interface FieldProps {
  label: string;
  /** The help is shown while the control has the focus. */
  help?: string;
  /** The note is always shown. */
  note?: ReactNode;
  problem?: string;
  /** Writes the refused value all the same. */
  onForce?: () => void;
  /** Puts the control below its label. */
  isStacked?: boolean;
}

export function Refusal({ reason, onForce }: { reason: string | undefined; onForce?: () => void }): ReactNode {
  return (
    reason && (
      <p className="field-problem" role="alert">
        {reason}{' '}
        {onForce && (
          <button type="button" className="link" onClick={onForce}>
            Write it anyway
          </button>
        )}
      </p>
    )
  );
}

export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, help, note, problem, onForce, isStacked, children } = props;
  const id = useId();
  return (
    <div className="field" data-stacked={isStacked || undefined}>
      <label htmlFor={id} title={help}>
        {label}
      </label>
      {children({ id, 'aria-describedby': `${id}-about`, 'aria-invalid': problem !== undefined })}
      <div id={`${id}-about`} className="field-about">
        {help && <p className="field-help">{help}</p>}
        {note && <p className="hint">{note}</p>}
        <Refusal reason={problem} onForce={onForce} />
      </div>
    </div>
  );
}
