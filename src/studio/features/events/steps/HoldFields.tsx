import { useCallback, type ReactNode } from 'react';
import type { DEFAULT_SHARE, Share } from '../../../../engine/disk/sharing';
import { nameFirst } from '../../../../text/name-first';
import { queries } from '../../../../worker/web-client';
import { useDocument } from '../../../store/document';
import { useShownScenario } from '../../../store/scenario';
import { useLatestAnswer } from '../../../store/use-latest-answer';

interface ChoiceProps {
  value: string;
  onChange: (change: { target: { value: string } }) => void;
}

const UNSET: typeof DEFAULT_SHARE = 'read-write';
const SHARE_LABELS: Record<Share, string> = {
  none: 'Do nothing with it',
  read: 'Only read it',
  'read-write': 'Read and write, as a viewer does',
  'read-write-delete': 'Read, write, rename and delete',
};

/** Offers the files that are on the disk at the selected step, and the step's own path even if it is not among them. */
export function FileChoice(props: ChoiceProps): ReactNode {
  const text = useDocument((document) => document.text);
  const { scenario } = useShownScenario();
  const { value: disk } = useLatestAnswer(
    useCallback(() => queries('files').summary({ text, scenario }), [text, scenario]),
  );
  const names = disk?.files.map(({ name }) => name) ?? [];
  return (
    <select {...props} className="input code">
      {(names.includes(props.value) ? names : [props.value, ...names]).map((name) => (
        <option key={name} value={name}>
          {nameFirst(name)}
        </option>
      ))}
    </select>
  );
}

export function ShareChoice(props: ChoiceProps): ReactNode {
  return (
    <select {...props} value={props.value || UNSET} className="input">
      {Object.entries(SHARE_LABELS).map(([share, label]) => (
        <option key={share} value={share}>
          {label}
        </option>
      ))}
    </select>
  );
}
