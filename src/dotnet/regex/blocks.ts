/** The Unicode blocks that `\p{Is…}` knows, each with its first and last unit. */
export const BLOCKS: ReadonlyMap<string, readonly [number, number]> = new Map([['BasicLatin', [0x0000, 0x007f]]]);
