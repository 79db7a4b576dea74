import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Origin } from '../../../project/model';
import { placeText } from '../../store/project-facts';
import './fact-note.css';

/** A path wraps after a slash. */
export function PathText({ text }: { text: string }): ReactNode {
  const parts = text.split(/(?<=\/)/).flatMap((part, index) => [<wbr key={index} />, part]);
  return <code className="path-text">{parts}</code>;
}

interface FactNoteProps {
  /** What the fact is about, for the button's name. */
  about: string;
  /** What the project says, in words. */
  says: string;
  origin: Origin;
  /** It is given while a setting of the user's overrides the fact. */
  onPutBack?: () => unknown;
}

/** Says where a field's value came from, or what the project says in place of the user's value. */
export function FactNote({ about, says, origin, onPutBack }: FactNoteProps): ReactNode {
  return (
    <p className="hint fact-note">
      {onPutBack ? `The project says ${says}, in ` : 'From '}
      <PathText text={placeText(origin)} />.{' '}
      {onPutBack && (
        <Button className="link" aria-label={`Put back the project’s ${about}`} onPress={() => void onPutBack()}>
          Put back
        </Button>
      )}
    </p>
  );
}
