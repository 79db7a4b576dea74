export type Members = Readonly<Record<string, number>>;

export function singleFlags(members: Members): [name: string, bit: number][] {
  return Object.entries(members).filter(([, bits]) => bits > 0 && (bits & (bits - 1)) === 0);
}

/** Spells the bits with the fewest names. The result is empty when no bit is set and zero has no name. */
export function spellFlags(bits: number, members: Members): string {
  const names: string[] = [];
  let left = bits;
  for (const [name, value] of Object.entries(members).sort(([, a], [, b]) => b - a)) {
    if (value === 0 ? bits !== 0 : (left & value) !== value) continue;
    names.unshift(name);
    left &= ~value;
  }
  return names.join(', ');
}
