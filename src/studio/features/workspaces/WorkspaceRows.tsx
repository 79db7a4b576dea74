import { Copy, Download, Pencil, Trash2, type LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode, type Ref } from 'react';
import { Button } from 'react-aria-components';
import { count } from '../../../text/phrase';
import { queries } from '../../../worker/web-client';
import { asJson } from '../../store/workspaces/database';
import { useWorkspace } from '../../store/workspaces/open-workspace';
import { isReadable, type Entry, type ReadableEntry } from '../../store/workspaces/saved-workspaces';
import { download } from '../../ui/download';
import { messageOf } from '../../ui/message-of';

export function nameOf(entry: Entry): string {
  return isReadable(entry) ? (entry.record.title ?? entry.record.file.name) : 'Unreadable workspace';
}

function stateOf({ record: { file, text, disk } }: ReadableEntry): string {
  if (disk) return text === disk.text ? 'Saved to its file' : 'Has edits that are not saved to its file';
  return text === file.text ? 'As it was opened' : 'Edited since it was opened';
}

function summaryOf(entry: ReadableEntry): string {
  const { title, file, scenario, changed, project } = entry.record;
  const path = project?.folder && `${project.folder}/${project.surroundings.config}`;
  const steps = count(scenario.steps.length, 'step');
  const time = new Date(changed).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return [path || (title && file.name), stateOf(entry), steps, time].filter(Boolean).join(' · ');
}

function useContentsOf(text: string): string | undefined {
  const [contents, setContents] = useState<string>();
  useEffect(() => void queries('workspaces').contentsOf(text).catch(messageOf).then(setContents), [text]);
  return contents;
}

interface ActionProps {
  Icon: LucideIcon;
  verb: string;
  entry: Entry;
  onPress: () => void;
  ref?: Ref<HTMLButtonElement>;
}

function Action({ Icon, verb, entry, ...button }: ActionProps): ReactNode {
  return (
    <span title={verb}>
      <Button {...button} className="icon-button" aria-label={`${verb} ${nameOf(entry)}`}>
        <Icon size={14} />
      </Button>
    </span>
  );
}

interface WorkspaceRowProps {
  entry: ReadableEntry;
  onOpen: () => void;
  onRename: (name: string) => void;
  onDuplicate: () => void;
  onDelete: () => void;
}

export function WorkspaceRow({ entry, onOpen, onRename, onDuplicate, onDelete }: WorkspaceRowProps): ReactNode {
  const isOpen = useWorkspace(({ id, isScratch }) => id === entry.id && !isScratch);
  const [isRenaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const name = nameOf(entry);
  const contents = useContentsOf(entry.record.text);
  return (
    <li aria-current={isOpen || undefined}>
      {isRenaming ? (
        <input
          className="input"
          aria-label="Workspace name"
          autoFocus
          maxLength={100}
          defaultValue={name}
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => {
            setRenaming(false);
            if (target.value !== name) onRename(target.value);
          }}
          onKeyDown={(event) => {
            if ((event.key !== 'Enter' && event.key !== 'Escape') || event.nativeEvent.isComposing) return;
            event.preventDefault();
            event.stopPropagation();
            if (event.key === 'Escape') event.currentTarget.value = name;
            renameButton.current?.focus();
          }}
        />
      ) : (
        <Button className="workspace" onPress={onOpen}>
          <b className="clipped">{name}</b>
          <span className="clipped" title={contents}>
            {contents ?? '…'}
          </span>
          <span className="hint clipped">{summaryOf(entry)}</span>
        </Button>
      )}
      {isOpen && <span className="count">In use</span>}
      <Action Icon={Pencil} verb="Rename" entry={entry} ref={renameButton} onPress={() => setRenaming(true)} />
      <Action Icon={Copy} verb="Duplicate" entry={entry} onPress={onDuplicate} />
      <Action Icon={Trash2} verb="Delete" entry={entry} onPress={onDelete} />
    </li>
  );
}

export function UnreadableRow({
  entry,
  onDelete,
}: {
  entry: Entry & { reason: string };
  onDelete: () => void;
}): ReactNode {
  const rescue = (): void => download('workspace.json', asJson(entry.stored ?? null));
  return (
    <li>
      <div className="workspace">
        <b>{nameOf(entry)}</b>
        <span className="hint">{entry.reason} It is kept as it is.</span>
      </div>
      <Action Icon={Download} verb="Download" entry={entry} onPress={rescue} />
      <Action Icon={Trash2} verb="Delete" entry={entry} onPress={onDelete} />
    </li>
  );
}
