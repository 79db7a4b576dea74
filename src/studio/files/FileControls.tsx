import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useDocument } from '../state/document';
import { MenuButton } from '../ui/MenuButton';
import { BLANK, EXAMPLE } from './example';
import { openBytes, openWork } from './open';

const PasteDialog = lazy(() => import('./PasteDialog'));

export function FileMenu(): ReactNode {
  const name = useDocument((state) => state.name);
  const [isPasting, setPasting] = useState(false);
  const items = [
    { label: 'New config', run: () => openWork(BLANK) },
    { label: 'Paste XML…', run: () => setPasting(true) },
    { label: 'The shop example', run: () => openWork(EXAMPLE) },
  ];
  return (
    <>
      <MenuButton className="button file-name" label={`File: ${name}`} items={items}>
        {name}
      </MenuButton>
      <Suspense>{isPasting && <PasteDialog onClose={() => setPasting(false)} />}</Suspense>
    </>
  );
}

export function OpenButton(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button className="button quiet" onPress={() => input.current?.click()}>
        Open
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openBytes(file.name, file);
          // Lets the same file be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
