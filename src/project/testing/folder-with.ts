import type { Folder } from '../model';

/** A folder that holds these files, by their paths. */
export function folderWith(contents: Readonly<Record<string, string | Uint8Array>>): Folder {
  const bytesOf = (content: string | Uint8Array): Uint8Array =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const files = new Map(Object.entries(contents).map(([path, content]) => [path, bytesOf(content)]));
  return {
    files: [...files].map(([path, bytes]) => ({ path, size: bytes.length })),
    read(path) {
      const bytes = files.get(path);
      return bytes ? Promise.resolve(bytes) : Promise.reject(new Error(`There is no ${path}.`));
    },
  };
}
