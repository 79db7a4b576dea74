import type { Runtime } from './platform';

/** `double.ToString()`: fifteen digits on .NET Framework, and on .NET the fewest that read back the same. */
export function doubleText(value: number, runtime: Runtime): string {
  const rounded = runtime === 'netfx' ? Number(value.toPrecision(15)) : value;
  const [digits = '', power = '0'] = rounded.toExponential().split('e');
  const exponent = Number(power);
  if (exponent > -5 && exponent < (runtime === 'netfx' ? 15 : 17)) return String(rounded);
  return `${digits}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
