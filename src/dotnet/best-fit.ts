/** The look-alike that .NET writes for a character that the code page lacks, or "?". */
export function bestFit(character: string, codePage: number): string {
  return codePage !== 20127 && character < '\u0180' ? character.normalize('NFD').charAt(0) : '?';
}
