/** Matches `\r\n`, `\n`, `\r` and `\t`, unless a backslash or a drive letter comes before. */
const ESCAPES = /(?<!\\|\b[A-Za-z]:)(?:\\r\\n|\\[nrt])/g;

/** Finds the backslash sequences that were meant as C# escapes. */
export function escapesIn(text: string): RegExpExecArray[] {
  const found = [...text.matchAll(ESCAPES)];
  const hasOtherBackslashes = text.replace(ESCAPES, '').includes('\\');
  if (found.length > 1 && !hasOtherBackslashes) return found;
  // Before a lower-case word, as in DOMAIN\tom, a backslash may be part of a path or of an account's name.
  return found.filter(({ 0: escape, index }) => escape.length > 2 || !/^[a-z]{2}/.test(text.slice(index + 2)));
}
