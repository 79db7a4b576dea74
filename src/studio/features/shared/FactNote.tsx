import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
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
  /** The fact's file, with its line if it has one. */
  place: string;
  /** It is given while a setting of the user's overrides the fact. */
  onPutBack?: () => unknown;
}

/** Says where a field's value came from, or what the project says in place of the user's value. */
export function FactNote({ about, says, place, onPutBack }: FactNoteProps): ReactNode {
  return (
    <p className="hint fact-note">
      {onPutBack ? `The project says ${says}, in ` : 'From '}
      <PathText text={place} />.{' '}
      {onPutBack && (
        <Button className="link" aria-label={`Put back the project’s ${about}`} onPress={() => void onPutBack()}>
          Put back
        </Button>
      )}
    </p>
  );
}
