import type { FileTexts, FolderFacts, Surroundings, Target } from '..';

/** What a folder on the disk says about its logging. Its paths are relative to the folder, with `/`. */
export interface FolderReading {
  facts: FolderFacts;
  texts: FileTexts;
  /** The paths of its C# files. */
  sources: string[];
}

/** All that a thread needs to know about an open config. It stands alone, so a fresh thread can take over at any time. */
export interface Job {
  uri: string;
  fileName: string;
  /** The text as the editor has it, perhaps with a byte-order mark. */
  text: string;
  /** What the user's settings say. It overrides the project. */
  settings: Partial<Target>;
  project?: {
    root: string;
    /** The document's path in the root. If the document is a transform, the surroundings are those of its base. */
    path: string;
    surroundings: Surroundings;
    /** The text of the config that the document is a transform of. */
    base?: string;
  };
}
