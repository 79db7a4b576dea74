/** About as many characters as a list or a row has room for. */
const LONGEST_SHOWN_WHOLE = 30;

/** Such as "app.log.1 in C:\Users\…" for a long path, so that cutting off its end leaves the file's name. */
export function nameFirst(path: string): string {
  const end = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  return path.length > LONGEST_SHOWN_WHOLE && end > 0 ? `${path.slice(end + 1)} in ${path.slice(0, end)}` : path;
}
