const dotted = (address: number): string => [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');

/** A part of an IPv4 address may be hexadecimal, octal or decimal. Anything else gives NaN. */
function parsePart(part: string): number {
  if (/^0x[\da-f]+$/i.test(part)) return parseInt(part, 16);
  if (/^0[0-7]*$/.test(part)) return parseInt(part, 8);
  return /^[1-9]\d*$/.test(part) ? Number(part) : NaN;
}

/** Parses an IPv4 address as inet_aton does: the last of up to four parts fills all the bytes that are left. */
function parseVersion4(text: string): number | undefined {
  const parts = text.split('.').map(parsePart);
  const last = parts.pop() ?? NaN;
  if (parts.length > 3 || !parts.every((part) => part < 256) || !(last < 256 ** (4 - parts.length))) return undefined;
  return parts.reduce((address, part, index) => address + part * 256 ** (3 - index), last);
}

/** The eight groups of an IPv6 address, which may end in an IPv4 address and may leave out zeros with `::`. */
function parseGroups(text: string): number[] | undefined {
  const hex = text.replace(/(?<=:)(\d{1,3}\.){3}\d{1,3}$/, (tail) => {
    const address = parseVersion4(tail.split('.').map(Number).join('.'));
    return address === undefined ? tail : `${(address >>> 16).toString(16)}:${(address & 0xffff).toString(16)}`;
  });
  const [head = [], tail, extra] = hex.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
    ? groups.map((group) => parseInt(group, 16))
    : undefined;
}

/** Prints an IPv6 address as .NET does, with `::` for its longest run of zeros. */
function printGroups(groups: readonly number[]): string {
  const hex = groups.map((group) => group.toString(16));
  const embedsVersion4 =
    groups[6] !== 0 && /^0:0:0:0:(0:0|0:ffff|0:5efe|ffff:0)$|:0:5efe$/.test(hex.slice(0, 6).join(':'));
  if (embedsVersion4) hex.splice(6, 2, dotted((groups[6] ?? 0) * 0x10000 + (groups[7] ?? 0)));
  const text = hex.join(':');
  const runs = text.match(/(?:^|:)0(?::0)+(?::|$)/g) ?? [];
  const zeros = (run: string): number => run.replaceAll(':', '').length;
  const longest = runs.toSorted((left, right) => zeros(right) - zeros(left))[0];
  return longest ? text.replace(longest, '::') : text;
}

/** The address as IPAddress.TryParse reads it and ToString then prints it, or undefined when it is none. */
export function parseIpAddress(text: string): string | undefined {
  if (!text.includes(':')) {
    const address = parseVersion4(text);
    return address === undefined ? undefined : dotted(address);
  }
  const [bare = '', scope = ''] = (/^\[(.*)\](?::\d*)?$/.exec(text)?.[1] ?? text).split('%');
  const groups = parseGroups(bare);
  return groups && printGroups(groups) + (/^\d+$/.test(scope) && Number(scope) > 0 ? `%${Number(scope)}` : '');
}
