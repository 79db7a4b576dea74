export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Such as "line 5 of Web.Release.config", or "line 5" in the open file. */
export function describePlace({ line, file }: { line: number; file?: string }): string {
  return file === undefined ? `line ${line}` : `line ${line} of ${fileNameOf(file)}`;
}
