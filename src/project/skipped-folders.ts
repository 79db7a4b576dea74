const SKIPPED = /^(bin|obj|node_modules|\.git|\.vs)$/i;

/**
 * Whether a folder of this name holds only what is built or downloaded. A host need not list it. NuGet writes its
 * folder in lower case, and one named `Packages` is more likely a part of the code.
 */
export const isSkippedFolder = (name: string): boolean => name === 'packages' || SKIPPED.test(name);

/** Whether a file lies in such a folder. The path is relative to the folder that is read, with `/`. */
export const isSkippedPath = (path: string): boolean => path.split('/').slice(0, -1).some(isSkippedFolder);
