import { useEffect, useState, type ReactNode } from 'react';
import { fragmentOf, isScenarioFile, openChosenFile, openText } from '../../features/open-save/open';
import { showError } from '../../store/page';
import { isTextField } from '../../ui/dom';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** A tag may come after prose or a code fence, and may be escaped. */
const mayHoldXml = (text: string): boolean => /^\s*<|(<|&(amp;)*(lt|#60|#x3c);)[a-z]/i.test(text);

function paste(event: ClipboardEvent): void {
  if (isTextField(event.target)) return;
  const file = event.clipboardData?.files[0];
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (mayHoldXml(text) || fragmentOf(text)) void openText(text);
  else if (file) void openChosenFile(file);
  else if (text) showError('The pasted text is not XML, so nothing was opened.');
}

async function openDropped({ files: [file], items }: DataTransfer): Promise<void> {
  // The entry and the handle can be asked for only while the drop is being handled.
  const item = [...items].find(({ kind }) => kind === 'file');
  const entry = item?.webkitGetAsEntry();
  if (entry?.isDirectory) {
    const { openDroppedFolder } = await import('../../features/open-save/folder/read-folder');
    return openDroppedFolder(entry as FileSystemDirectoryEntry);
  }
  if (!file) return;
  const handle = isSecureContext ? await item?.getAsFileSystemHandle?.().catch(() => null) : null;
  const fileHandle = handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined;
  if (!isScenarioFile(file)) {
    const { replayIfLog } = await import('../../features/replay/drop');
    if (await replayIfLog(file, fileHandle)) return;
  }
  await openChosenFile(file, fileHandle);
}

/** Opens a file or a folder that is dropped anywhere, and XML or a link that is pasted outside a field. */
export function DropAndPaste(): ReactNode {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        // A pane with this attribute handles what is dropped on it.
        if (event.target instanceof Element && event.target.closest('[data-takes-files]')) return setOver(false);
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      window.addEventListener(type, listener, options);
    };
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', (event) => setOver(event.relatedTarget !== null));
    onFiles('drop', (event) => {
      setOver(false);
      if (event.dataTransfer) void openDropped(event.dataTransfer);
    });
    window.addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);

  return (
    isOver && (
      <div className="drop-cover">
        Drop a config or a folder to open it, or a log to replay it. It stays in your browser.
      </div>
    )
  );
}
