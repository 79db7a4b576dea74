import grammarUrl from 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm?url';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import { loadCSharp, readFolder, readTexts, withUnlisted, type FileTexts, type FolderFacts, type PassedOver } from '..';

/** A file of a folder that the user has picked or dropped, with its path in that folder. */
export interface PickedFile {
  path: string;
  content: Blob;
}

export interface Listing {
  files: PickedFile[];
  /** The folders and files that the browser would not hand over. A folder's path ends with a slash. */
  unlisted: PassedOver[];
}

export interface ReadFolder {
  facts: FolderFacts;
  texts: FileTexts;
  /** The configs as they lie on disk, since an export keeps their encoding. */
  bytes: Record<string, Uint8Array>;
}

export type OnFilesRead = (done: number, total: number) => void;

const PROGRESS_EVERY = 100;

/** The parser is a file of the site. It is large, so it is fetched only for a folder with C# in it. */
async function fetchParser(address: string): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => undefined);
  if (!response)
    throw new Error('The C# parser could not be fetched. The first folder needs a connection to the site.');
  if (!response.ok)
    throw new Error(`The site answers ${response.status} for the C# parser. It must serve .wasm files.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function readPickedFolder({ files, unlisted }: Listing, onProgress: OnFilesRead): Promise<ReadFolder> {
  const contents = new Map(files.map(({ path, content }) => [path, content]));
  async function read(path: string): Promise<Uint8Array> {
    const content = contents.get(path);
    if (!content) throw new Error('There is no such file.');
    return new Uint8Array(await content.arrayBuffer());
  }
  let reportedAt = 0;
  const folder = { files: files.map(({ path, content }) => ({ path, size: content.size })), read };
  const found = await readFolder(folder, {
    async csharp() {
      const [runtime, grammar] = await Promise.all([fetchParser(runtimeUrl), fetchParser(grammarUrl)]);
      return loadCSharp({ runtime, grammar });
    },
    onProgress({ done, total }) {
      if (Date.now() - reportedAt < PROGRESS_EVERY) return;
      reportedAt = Date.now();
      onProgress(done, total);
    },
  });
  const facts = withUnlisted(found, unlisted);
  const texts = await readTexts(folder, facts);
  const bytes = await Promise.all(Object.keys(texts).map(async (path) => [path, await read(path)] as const));
  return { facts, texts, bytes: Object.fromEntries(bytes) };
}
