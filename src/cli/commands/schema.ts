import type { Command } from 'commander';
import { caveatsOf, type Target } from '../..';
import { STATUS } from '../outcome';
import { STANDARD_OUTPUT, writeOutputFile } from '../output-file';
import { addTargetOptions, targetFrom } from '../target-options';
import { complain, finish } from '../terminal';

interface SchemaOptions extends Partial<Target> {
  output?: string;
}

async function printSchema({ output = STANDARD_OUTPUT, ...options }: SchemaOptions): Promise<void> {
  const { schema } = await import('../schema');
  const xsd = schema('', targetFrom(options));
  caveatsOf(options).forEach(complain);
  if (output === STANDARD_OUTPUT) finish({ status: STATUS.done, output: xsd });
  else await writeOutputFile(output, xsd);
}

export function addSchemaCommand(program: Command): void {
  const command = program
    .command('schema')
    .description('print an XSD, for completion in Visual Studio and Rider')
    .option('--output <file>', 'write it to this file');
  addTargetOptions(command, 'net').action(printSchema);
}
