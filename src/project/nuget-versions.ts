import { knownVersions, majorOf, NOT_ON_NUGET, parseRelease, type Release, type Version } from '../catalog/releases';

const numbersOf = (version: string): number[] => version.split('.').map((part) => parseInt(part, 10) || 0);

/** Compares as NuGet does, where 2.0 is 2.0.0. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  return [0, 1, 2, 3].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}

/** The source of a regular expression for a version without a range or a suffix. */
export const VERSION_NUMBER = String.raw`\d+(?:\.\d+){0,3}`;
const RANGE = new RegExp(String.raw`^([[(])(${VERSION_NUMBER})?(,?)(${VERSION_NUMBER})?([)\]])$`);
const PLAIN = new RegExp(String.raw`^(${VERSION_NUMBER})(-[\w.-]+)?(?:\+.*)?$`);

export interface Choice {
  release?: Release;
  /** Completes a sentence that starts with the version. */
  doubt?: string;
}

/** The release that NuGet restores for a version: the lowest that a range allows, and the highest that floats. */
export function chooseRelease(written: string): Choice {
  const text = written.replace(/\s/g, '');
  const published = knownVersions().filter((version) => version !== NOT_ON_NUGET);
  const floating = /^[[(]?((?:\d+\.)*)\*/.exec(text)?.[1];
  if (floating !== undefined) {
    const release = published.findLast((version) => version.startsWith(floating));
    const isClosed = release !== undefined && majorOf(release) === '2';
    return isClosed ? { release } : { release, doubt: 'floats, so a restore may bring a newer release' };
  }
  const plain = PLAIN.exec(text);
  const [, open, low = '0', comma, high, close] = RANGE.exec(plain ? `[${plain[1]},)` : text) ?? [];
  const upper = comma ? high : low;
  const allows = (version: Version): boolean =>
    compareVersions(version, low) >= (open === '(' ? 1 : 0) &&
    (upper === undefined || compareVersions(upper, version) >= (close === ')' ? 1 : 0));
  const newer = low.startsWith('3.') ? parseRelease([...numbersOf(low), 0, 0].slice(0, 3).join('.')) : undefined;
  const candidates = [...published, ...(newer ? [newer as Version] : [])].sort(compareVersions);
  const release = open ? candidates.find(allows) : undefined;
  if (!release) return { doubt: 'names no release that the studio knows' };
  return plain?.[2] ? { release, doubt: `is a preview, which is taken as ${release}` } : { release };
}
