import './workspaces.css';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { editsDone } from '../../store/edit';
import { deleteEntry, duplicateEntry, renameEntry } from '../../store/workspaces/manage-workspaces';
import { isReadable, listEntries, openEntry, readEntry, type Entry } from '../../store/workspaces/saved-workspaces';
import { Refusal } from '../../ui/Field';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { messageOf } from '../../ui/message-of';
import { nameOf, UnreadableRow, WorkspaceRow } from './WorkspaceRows';

/** Deleted workspaces can be brought back until the page closes. */
const deleted = new Map<string, { name: string; restore: () => Promise<void> }>();

interface WorkspacesDialogProps extends DialogProps {
  /** Called when the user has switched to another workspace. */
  onSwitched: () => unknown;
}

export default function WorkspacesDialog({ onClose, onSwitched }: WorkspacesDialogProps): ReactNode {
  const [entries, setEntries] = useState<Entry[]>();
  const [reason, setReason] = useState<string>();
  useEffect(() => void editsDone().then(listEntries).then(setEntries), []);

  const act = async (action: () => unknown): Promise<void> => {
    setReason(undefined);
    try {
      await action();
    } catch (error) {
      setReason(`That did not work. ${messageOf(error)}`);
    }
    setEntries(await listEntries());
  };
  const switchTo = async (id: string): Promise<void> => {
    // Another tab may have changed it since the list was read.
    const entry = await readEntry(id);
    if (!isReadable(entry)) throw new Error(entry?.reason ?? 'It was deleted in another tab.');
    openEntry(entry);
    onClose();
    onSwitched();
  };
  const remove = (entry: Entry): Promise<void> =>
    act(async () => deleted.set(entry.id, { name: nameOf(entry), restore: await deleteEntry(entry) }));

  return (
    <WideDialog title="Workspaces" onClose={onClose}>
      <p className="hint">Each holds a config, its events and Runs as, and saves itself in this browser.</p>
      <Refusal reason={reason} />
      {!entries && <p className="empty">Loading…</p>}
      <ul className="workspaces" aria-label="Workspaces">
        {entries?.map((entry) =>
          isReadable(entry) ? (
            <WorkspaceRow
              key={entry.id}
              entry={entry}
              onOpen={() => void act(() => switchTo(entry.id))}
              onRename={(name) => void act(() => renameEntry(entry, name))}
              onDuplicate={() => void act(() => duplicateEntry(entry))}
              onDelete={() => void remove(entry)}
            />
          ) : (
            <UnreadableRow key={entry.id} entry={entry} onDelete={() => void remove(entry)} />
          ),
        )}
      </ul>
      <div aria-live="polite">
        {[...deleted].map(([id, { name, restore }]) => (
          <p key={id} className="section-head">
            <span className="muted">{name} is deleted.</span>
            <Button
              className="link"
              aria-label={`Bring back ${name}`}
              onPress={() => void act(() => restore().then(() => deleted.delete(id)))}
            >
              Bring back
            </Button>
          </p>
        ))}
      </div>
    </WideDialog>
  );
}
