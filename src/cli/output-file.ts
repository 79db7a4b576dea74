import { writeFile } from 'node:fs/promises';
import { causeOf, codeOf, InputError } from './outcome';
import { blameReadOnly } from './read-only';
import { whileBusy } from './while-busy';
import { faultInName } from './windows-shell';

export const STANDARD_OUTPUT = '-';

/** Writes the file of an `--output` option, in UTF-8 whatever the shell. */
export async function writeOutputFile(file: string, text: string): Promise<void> {
  if (file === '') throw new InputError('A file name is empty.');
  await whileBusy(() => writeFile(file, text)).catch(async (error: unknown) => {
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(await blameReadOnly(file, error));
    throw new InputError(`Cannot write ${file}: ${faultInName(file, error) ?? cause}.`);
  });
}
