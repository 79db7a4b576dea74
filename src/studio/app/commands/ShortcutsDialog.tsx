import './commands.css';
import type { ReactNode } from 'react';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { SHORTCUTS } from './shortcuts';

export default function ShortcutsDialog({ onClose }: DialogProps): ReactNode {
  return (
    <WideDialog title="Keyboard shortcuts" onClose={onClose}>
      <div className="shortcuts">
        {Object.entries(SHORTCUTS).map(([place, rows]) => (
          <div key={place}>
            <h3>{place}</h3>
            <dl>
              {rows.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </WideDialog>
  );
}
