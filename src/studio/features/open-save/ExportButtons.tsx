import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showDialogWith } from '../../store/page';
import { MenuButton } from '../../ui/MenuButton';
import type { MenuAction } from '../../ui/menu-action';
import { SAVE_ACTIONS } from './SaveControls';
import { exportFile } from './export';

export const EXPORT_ACTIONS: MenuAction[] = [
  ...SAVE_ACTIONS.slice(0, 1),
  ...(['App.config', 'Web.config'] as const).map((form) => ({
    label: `As a new ${form}…`,
    run: () => showDialogWith(import('./ExportDialog'), { firstForm: form }),
  })),
  {
    label: 'Change as a transform…',
    run: () => showDialogWith(import('./ExportDialog'), { firstForm: 'transform' as const }),
  },
  { label: 'Picture of Flow…', run: () => showDialogWith(import('./ExportPictureDialog'), {}) },
  ...SAVE_ACTIONS.slice(1),
];

export function ExportButtons(): ReactNode {
  return (
    <div className="split-button">
      <Button className="button primary" onPress={() => void exportFile()}>
        Export
      </Button>
      <MenuButton className="button primary" label="More ways to save" hasArrow={false} items={EXPORT_ACTIONS}>
        <ChevronDown size={14} />
      </MenuButton>
    </div>
  );
}
