import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import type { FolderReading } from '../model';
import { completions } from './completions';
import { aboutFailure, diagnostics, quickFixes } from './diagnostics';
import { hover } from './hover';
import { definitions, prepareRename, references, rename, symbols } from './navigation';

/** Reads a folder from the disk. It calls `show` as it gets on. */
type ReadProjects = (root: string, line: { show(): void }) => Promise<FolderReading>;

const BEAT_EVERY = 1000;

const ANSWERS = {
  /** Answers as soon as the thread has loaded. */
  ready(): void {},
  diagnostics,
  quickFixes,
  aboutFailure,
  completions,
  hover,
  definitions,
  references,
  prepareRename,
  rename,
  symbols,
};

export type ThreadApi = typeof ANSWERS & { readFolder(root: string): Promise<FolderReading> };

/** The thread's side of the language server. All that takes time is done here, in the protocol's own terms. */
export function serveEditor(readProjects: ReadProjects): void {
  const port = parentPort;
  if (!port) throw new Error('This is not a thread.');
  let beatAt = 0;
  function show(): void {
    if (Date.now() - beatAt < BEAT_EVERY) return;
    beatAt = Date.now();
    port?.postMessage(0);
  }
  const api: ThreadApi = { ...ANSWERS, readFolder: (root) => readProjects(root, { show }) };
  expose(api, nodeEndpoint(port));
}
