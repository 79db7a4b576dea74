import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { looksLikeConfig, surroundingsOf } from '..';
import type { FolderReading, Job } from './model';
import type { ProjectFolder } from './project-folder';
import type { Settings } from './settings';
import { fileOf, nameOf, pathIn } from './uris';

/** A job, with the version of the document that it was made from. */
export interface Snapshot {
  job: Job;
  version: number;
  /** The paths of the C# files around it. */
  sources: string[];
}

export interface Folders {
  rootOf(file: string): string | undefined;
  open(root: string): ProjectFolder;
}

/** Knows which of the editor's documents are log4net's, and what lies around each. */
export class OpenConfigs {
  /** The folder of each document that has been a config since it was opened. */
  private readonly folders = new Map<string, ProjectFolder | undefined>();
  private readonly verdicts = new WeakMap<TextDocument, { version: number; isConfig: boolean }>();

  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly settings: Settings,
    private readonly source: Folders,
  ) {}

  /** Gives nothing for a document that is closed, or is no config. */
  async snapshotOf(uri: string, waitsForProjects = false): Promise<Snapshot | undefined> {
    if (!this.configAt(uri)) return undefined;
    const folder = this.folderOf(uri);
    const [settings] = await Promise.all([this.settings.of(uri), waitsForProjects && folder?.settled]);
    const document = this.configAt(uri);
    if (!document) return undefined;
    const project = folder?.reading && this.projectOf(uri, folder.root, folder.reading);
    const job = { uri, fileName: nameOf(uri), text: document.getText(), settings, project };
    return { job, version: document.version, sources: folder?.reading?.sources ?? [] };
  }

  noteChange(uri: string): void {
    const file = fileOf(uri);
    if (file !== undefined) for (const folder of new Set(this.folders.values())) folder?.noteChange(file);
  }

  /** Forgets the folder of a document. A folder is read and watched only as long as a document needs it. */
  release(uri: string): void {
    const folder = this.folders.get(uri);
    this.folders.delete(uri);
    if (![...this.folders.values()].includes(folder)) folder?.close();
  }

  /** Lets each document go whose folder is now another, as when the workspace or a project's references have changed. */
  relocate(): void {
    for (const [uri, folder] of this.folders) if (this.rootOf(uri) !== folder?.root) this.release(uri);
  }

  private configAt(uri: string): TextDocument | undefined {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const { version } = document;
    if (this.verdicts.get(document)?.version !== version) {
      const [text, name] = [document.getText(), nameOf(uri)];
      this.verdicts.set(document, { version, isConfig: /log4net/i.test(name + text) && looksLikeConfig(text, name) });
    }
    return this.verdicts.get(document)?.isConfig ? document : undefined;
  }

  private rootOf(uri: string): string | undefined {
    const file = fileOf(uri);
    return file === undefined ? undefined : this.source.rootOf(file);
  }

  private folderOf(uri: string): ProjectFolder | undefined {
    if (!this.folders.has(uri)) {
      const root = this.rootOf(uri);
      const known = [...this.folders.values()].find((folder) => folder?.root === root);
      this.folders.set(uri, root === undefined ? undefined : (known ?? this.source.open(root)));
    }
    return this.folders.get(uri);
  }

  private projectOf(uri: string, root: string, { facts, texts: saved }: FolderReading): Job['project'] {
    const pathOf = (one: string): string => pathIn(root, fileOf(one) ?? root, Object.keys(saved));
    // What the user has typed counts for more than what is on the disk.
    const texts = { ...saved };
    for (const open of this.documents.all()) {
      const file = pathOf(open.uri);
      if (Object.hasOwn(texts, file)) texts[file] = open.getText().replace(/^\uFEFF/, '');
    }
    const path = pathOf(uri);
    const base = facts.environments.find(({ transforms }) => transforms.includes(path))?.config;
    return { root, path, surroundings: surroundingsOf(facts, texts, base ?? path), base: base && texts[base] };
  }
}
