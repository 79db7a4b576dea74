import type { Platform } from './platform';

const PLAIN = /^[\t -~]*$/;

/** string.IndexOf(string), which compares by culture. */
export function indexOfCulture(text: string, sought: string, platform: Platform): number {
  if (PLAIN.test(text) && PLAIN.test(sought)) return text.indexOf(sought);
  void platform;
  return text.normalize().indexOf(sought.normalize());
}

/** string.StartsWith(string), which compares by culture. */
export function startsWithCulture(text: string, prefix: string, platform: Platform): boolean {
  return indexOfCulture(text, prefix, platform) === 0;
}
