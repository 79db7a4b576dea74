import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useDocument, type OpenFile } from '../../store/document';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { Diff } from './Diff';

interface ConflictProps extends DialogProps {
  theirs: OpenFile;
  thenSave: boolean;
  keepMine: () => void;
  takeTheirs: () => void;
}

export function ConflictDialog({ theirs, thenSave, keepMine, takeTheirs, onClose }: ConflictProps): ReactNode {
  const text = useDocument((state) => state.text);
  const choose = (choice: () => void) => () => {
    onClose();
    choice();
  };
  return (
    <WideDialog title={`${theirs.name} has changed on disk`} onClose={onClose}>
      <p>Lines with − are only on disk, and lines with + only here.</p>
      <Diff before={theirs.text} after={text} />
      <div className="sheet-buttons">
        <p className="hint">The version that you do not choose is kept as a workspace.</p>
        <Button className="button" onPress={onClose}>
          Decide later
        </Button>
        <Button className="button" onPress={choose(takeTheirs)}>
          Load from disk
        </Button>
        <Button className="button" onPress={choose(keepMine)}>
          {thenSave ? 'Overwrite with mine' : 'Keep mine'}
        </Button>
      </div>
    </WideDialog>
  );
}
