// The built command on a config that is past a limit.
import { expect, it } from 'vitest';
import { commandWithLittleMemory, doubling, file, forwarder, section, times } from './testing/extreme-input';

const { everyCommandOn } = commandWithLittleMemory();

it.each([
  ['10485760 characters', () => section(`<!--${' '.repeat(11 * 2 ** 20)}-->`)],
  ['200 deep', () => section('<a>'.repeat(100_000) + '</a>'.repeat(100_000))],
  ['100000 elements', () => section('<a/>'.repeat(1_000_000))],
  ['300000 attributes', () => section(`<a${times(400_000, (at) => ` a${at}=""`)} />`)],
  ['the limit is 5000', () => section(times(5001, (at) => forwarder(`A${at}`)))],
  ['100 deep', () => section(times(1000, (at) => forwarder(`A${at}`, `A${at + 1}`)))],
  ['more than 100000 times', () => section(times(40, doubling) + file('A40'))],
  ['200 folders', () => section(file('A0').replace('value="A0', `$&${'/a'.repeat(15_000)}`))],
  ['the limit is 100000', () => section(file('A0', '%2000000000m'))],
])('every command refuses with "%s"', async (limit, config) => {
  for (const { command, status, stderr } of await everyCommandOn(config()))
    expect({ command, status, stderr }).toEqual({ command, status: 2, stderr: expect.stringContaining(limit) });
});
