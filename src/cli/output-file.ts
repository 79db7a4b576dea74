import { writeFile } from 'node:fs/promises';
import { causeOf, codeOf, InputError } from './outcome';
import { whileBusy } from './while-busy';

export const STANDARD_OUTPUT = '-';

/** Writes the file of an `--output` option, in UTF-8 whatever the shell. */
export async function writeOutputFile(file: string, text: string): Promise<void> {
  if (file === '') throw new InputError('A file name is empty.');
  await whileBusy(() => writeFile(file, text)).catch((error: unknown) => {
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new InputError(`Cannot write ${file}: ${cause}.`);
  });
}
