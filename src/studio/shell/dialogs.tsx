import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import { showError } from '../state/toast';
import { Boundary } from './Boundary';

export interface DialogProps {
  onClose: () => void;
}

const useDialog = create<{ Shown?: ComponentType<DialogProps> }>(() => ({}));

/** Takes the dialog's module as it loads, so that none is in the first download. */
export async function showDialog(loading: Promise<{ default: ComponentType<DialogProps> }>): Promise<void> {
  useDialog.setState({ Shown: (await loading).default });
}

export function DialogArea(): ReactNode {
  const { Shown } = useDialog();
  const close = (): void => useDialog.setState((now) => (now.Shown === Shown ? { Shown: undefined } : now));
  const giveUp = (message: string): void => {
    close();
    showError(message);
  };
  return (
    Shown && (
      <Boundary name="The dialog" onFailure={giveUp}>
        <Shown onClose={close} />
      </Boundary>
    )
  );
}
