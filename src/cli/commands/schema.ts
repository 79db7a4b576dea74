import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { schema, type Target } from '../..';
import { causeOf, codeOf, InputError, STATUS } from '../outcome';
import { addTargetOptions, targetFrom } from '../target-options';
import { finish } from '../terminal';

interface SchemaOptions extends Partial<Target> {
  output?: string;
}

async function printSchema({ output = '-', ...options }: SchemaOptions): Promise<void> {
  const xsd = schema('', targetFrom(options));
  if (output === '-') return finish({ status: STATUS.done, output: xsd });
  if (output === '') throw new InputError('A file name is empty.');
  await writeFile(output, xsd).catch((error: unknown) => {
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new InputError(`Cannot write ${output}: ${cause}.`);
  });
}

export function addSchemaCommand(program: Command): void {
  const command = program
    .command('schema')
    .description('print an XSD, for completion in Visual Studio and Rider')
    .option('--output <file>', 'write it to this file');
  addTargetOptions(command, 'net').action(printSchema);
}
