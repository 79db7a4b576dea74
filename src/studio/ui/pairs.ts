/** Reads one `name=value` from each line that is not blank. Throws an error that names a line without one. */
export function parsePairs(text: string): [name: string, value: string][] {
  return text.split(/\r?\n/).flatMap((line, index): [string, string][] => {
    if (line.trim() === '') return [];
    const sign = line.indexOf('=');
    const name = line.slice(0, Math.max(sign, 0)).trim();
    if (name === '') throw new Error(`Line ${index + 1} must read name=value.`);
    return [[name, line.slice(sign + 1).trimStart()]];
  });
}

/** Writes the lines that `parsePairs` reads. */
export function formatPairs(pairs: Record<string, string> = {}): string {
  return Object.entries(pairs)
    .map(([name, value]) => `${name}=${value}`)
    .join('\n');
}
