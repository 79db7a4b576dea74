/** Reads a number that is not negative, with or without commas between its thousands. */
export function parseAmount(text: string): number | undefined {
  const plain = text.trim().replace(/(?<=[1-9]\d*),(?=\d{3}(?!\d))/g, '');
  const number = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Rates and sizes that come from a log have more digits than anybody wants to read. */
export const amountText = (number: number): string =>
  String(number >= 1000 ? Math.round(number) : Number(number.toPrecision(4)));
