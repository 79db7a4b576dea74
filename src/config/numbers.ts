/** Parses an integer as log4net's own lenient parser does. Gives undefined for a text that is none, or does not fit. */
export function tryInteger(text: string, bits: 16 | 32 | 64 = 32): number | undefined {
  const number = /^[\t-\r ]*[+-]?\d+[\t-\r ]*$/.test(text) ? Number(text) : NaN;
  return number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1) ? number : undefined;
}

const UNITS = { KB: 2 ** 10, MB: 2 ** 20, GB: 2 ** 30 };

/** Parses a size such as 10MB into bytes, or gives undefined. log4net ignores whatever follows the unit. */
export function parseFileSize(text: string): number | undefined {
  const upper = text.toUpperCase();
  const [unit, factor = 1] = Object.entries(UNITS).find(([name]) => upper.includes(name)) ?? [];
  const count = tryInteger((unit ? upper.slice(0, upper.indexOf(unit)) : upper).trim(), 64);
  return count === undefined ? undefined : count * factor;
}
