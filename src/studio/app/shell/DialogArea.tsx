import type { ReactNode } from 'react';
import { closeDialog, showError, usePage } from '../../store/page';
import { Boundary } from '../../ui/Boundary';

export function DialogArea(): ReactNode {
  const dialog = usePage((page) => page.dialog);
  if (!dialog) return null;
  const { Component, props } = dialog;
  const close = (): void => closeDialog(dialog);
  const giveUp = (message: string): void => {
    close();
    showError(message);
  };
  return (
    <Boundary name="The dialog" onFailure={giveUp}>
      <Component {...props} onClose={close} />
    </Boundary>
  );
}
