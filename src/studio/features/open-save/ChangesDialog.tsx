import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { changeText, useDocument } from '../../store/document';
import { showToast } from '../../store/page';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { Diff } from './Diff';

export default function ChangesDialog({ onClose }: DialogProps): ReactNode {
  const { text, opened } = useDocument();
  const revert = (): void => {
    changeText(opened.text);
    showToast({ text: 'The file is as it was opened. Undo brings your changes back.' });
    onClose();
  };
  return (
    <WideDialog title="Changes since opening" onClose={onClose}>
      <Diff before={opened.text} after={text} />
      {text !== opened.text && (
        <div className="sheet-buttons">
          <Button className="button" onPress={revert}>
            Revert all
          </Button>
        </div>
      )}
    </WideDialog>
  );
}
