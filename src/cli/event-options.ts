import { InvalidArgumentError } from 'commander';

/** The text of an event that the user gives none. */
export const TEST_MESSAGE = 'A test message';

/** Collects the values of `--property`. */
export function addProperty(text: string, earlier: [string, string][] = []): [string, string][] {
  const sign = text.indexOf('=');
  if (sign < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, [text.slice(0, sign), text.slice(sign + 1)]];
}
