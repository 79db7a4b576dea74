import { createRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { openChosenFile } from './open';

const picker = createRef<HTMLInputElement>();

export const pickConfig = (): void => picker.current?.click();

export function OpenButton(): ReactNode {
  return (
    <>
      <Button className="button quiet" onPress={pickConfig}>
        Open
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openChosenFile(file);
          // Emptying the input lets the same file be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
