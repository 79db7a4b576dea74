import { watch, type FSWatcher } from 'node:fs';
import path from 'node:path';
import { WatchKind, type FileSystemWatcher } from 'vscode-languageserver';
import { isSkippedFolder } from '..';
import type { FolderReading } from './model';
import { pathIn } from './uris';

const ENDINGS = 'cs,csproj,vbproj,fsproj,projitems,props,targets,pubxml,config,xml,log4net,json,razor,cshtml,asax';
const FACT_FILE = new RegExp(`\\.(${ENDINGS.replaceAll(',', '|')})$`, 'i');
/** Most XML and JSON is data, and a running application may write it all the time. */
const DATA_FILE = /^(?!appsettings|.*log4net).*\.(xml|json)$/i;
const MOST_FOLDERS = 500;

/** What an editor is asked to watch. It reports a deleted folder, and not the files that were in it. */
export const WATCHERS: FileSystemWatcher[] = [
  { globPattern: `**/*.{${ENDINGS}}` },
  { globPattern: '**/*', kind: WatchKind.Delete },
];

/** Whether a change of this file or folder may change what is known about `root`. */
export function mayChangeFacts(root: string, file: string, reading: FolderReading | undefined): boolean {
  const inner = pathIn(root, file);
  const names = inner.split('/');
  if (path.isAbsolute(inner) || names[0] === '..' || names.some(isSkippedFolder)) return false;
  if (FACT_FILE.test(inner) && !DATA_FILE.test(path.basename(file))) return true;
  return !!reading && filesOf(reading).some((known) => known === inner || known.startsWith(`${inner}/`));
}

/** The project files come first, since only so many folders are watched. */
function filesOf({ facts, texts, sources }: FolderReading): string[] {
  const projects = facts.projects.flatMap(({ project, references }) => [project, ...references]);
  return [...projects, ...Object.keys(texts), ...facts.passedOver.map(({ file }) => file), ...sources];
}

/**
 * Watches the folders that the facts come from, since many editors watch nothing, and none watches outside its
 * workspace. Node's recursive watch would also walk through bin, obj and node_modules. Returns a function that stops it.
 */
export function watchFolders(root: string, reading: FolderReading, onChange: (file: string) => void): () => void {
  const folders = new Set(['.']);
  for (const file of filesOf(reading)) {
    for (let up = path.dirname(file); !folders.has(up) && folders.size < MOST_FOLDERS; up = path.dirname(up)) {
      folders.add(up);
    }
  }
  const watchers = [...folders].flatMap((inner): FSWatcher | [] => {
    const folder = path.join(root, inner);
    try {
      return watch(folder, (_event, name) => name && onChange(path.join(folder, name))).on('error', () => undefined);
    } catch {
      // The folder is gone, or the system has no watches left. Saving a file still has the projects read again.
      return [];
    }
  });
  return () => watchers.forEach((watcher) => watcher.close());
}
