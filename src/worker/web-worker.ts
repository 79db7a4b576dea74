import { expose } from 'comlink';
import { reportProgressTo } from '..';
import type * as FolderReader from './folder-reader';
import { HANDLERS } from './handlers';

const readPickedFolder: typeof FolderReader.readPickedFolder = async (...args) =>
  (await import('./folder-reader')).readPickedFolder(...args);

/** Only a browser has picked files, so the thread of the command lacks that handler. */
export type WebHandlers = typeof HANDLERS & { readPickedFolder: typeof readPickedFolder };

reportProgressTo((share) => postMessage(share));
expose({ ...HANDLERS, readPickedFolder } satisfies WebHandlers);
