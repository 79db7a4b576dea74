const SKIPPED = /^(bin|obj|node_modules|packages|\.git|\.vs)$/i;

/** Whether a folder of this name holds only what is built or downloaded. A host need not list it. */
export const isSkippedFolder = (name: string): boolean => SKIPPED.test(name);

/** Whether a file lies in such a folder. The path is relative to the folder that is read, with `/`. */
export const isSkippedPath = (path: string): boolean => path.split('/').slice(0, -1).some(isSkippedFolder);
