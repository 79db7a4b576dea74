/** Writes a share as a percentage, and never rounds a small part down to 0%. */
export function percent(part: number, whole: number): string {
  const share = whole === 0 ? 0 : (100 * part) / whole;
  if (share > 0 && share < 0.1) return '<0.1%';
  return `${Number(share.toFixed(1))}%`;
}
