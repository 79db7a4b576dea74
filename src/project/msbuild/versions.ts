import { knownVersions, parseRelease, type Release, type Version } from '../../catalog/releases';

const numbersOf = (version: string): number[] => version.split('.').map((part) => parseInt(part, 10) || 0);

/** Compares as NuGet does, where 2.0 is 2.0.0. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  return [0, 1, 2, 3].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}

const NUMBER = String.raw`\d+(?:\.\d+){0,3}`;
const RANGE = new RegExp(String.raw`^([[(])(${NUMBER})?(,?)(${NUMBER})?([)\]])$`);
const PLAIN = new RegExp(String.raw`^(${NUMBER})(-[\w.-]+)?(?:\+.*)?$`);

export interface Choice {
  release?: Release;
  /** Completes a sentence that starts with the version. */
  doubt?: string;
}

/** The release that NuGet restores for a version: the lowest that a range allows, and the highest that floats. */
export function chooseRelease(written: string): Choice {
  const text = written.replace(/\s/g, '');
  // 1.2.9 is older than NuGet.
  const published = knownVersions().filter((version) => version !== '1.2.9');
  const floating = /^[[(]?((?:\d+\.)*)\*/.exec(text)?.[1];
  if (floating !== undefined) {
    const release = published.findLast((version) => version.startsWith(floating));
    const isClosed = release !== undefined && release !== published.at(-1) && /^[12]\./.test(release);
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

export const PROVIDER_PACKAGE = 'microsoft.extensions.logging.log4net.aspnetcore';

/** The release of log4net that the provider depends on, from each of its own versions on. Its project file says so. */
const PROVIDER_BRINGS: readonly (readonly [string, Version])[] = [
  ['1.0.0', '2.0.8'],
  ['3.1.2', '2.0.10'],
  ['3.1.5', '2.0.11'],
  ['5.0.0', '2.0.12'],
  ['6.0.0', '2.0.13'],
  ['7.0.0', '2.0.15'],
  ['8.0.1', '3.3.0'],
];

const NEWEST_PROVIDER = '10.0.0';

/** The release that a version of the ASP.NET Core provider brings. */
export function releaseOfProvider(written: string): Choice {
  const version = new RegExp(String.raw`^\[?\s*(${NUMBER})`).exec(written)?.[1];
  const release = version && PROVIDER_BRINGS.findLast(([since]) => compareVersions(since, version) <= 0)?.[1];
  if (!version || !release) return { doubt: 'does not say which release of log4net it brings' };
  const isSure = !written.includes('*') && compareVersions(version, NEWEST_PROVIDER) <= 0;
  return isSure ? { release } : { release, doubt: `may bring a newer release of log4net than ${release}` };
}

/** The release of a log4net.dll, by the file version in its version resource. */
export function releaseOfAssembly(bytes: Uint8Array): Release | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = bytes.length - 16; at >= 0; at--) {
    if (view.getUint32(at, true) !== 0xfeef04bd) continue;
    return parseRelease([10, 8, 14].map((offset) => view.getUint16(at + offset, true)).join('.'));
  }
  return undefined;
}
