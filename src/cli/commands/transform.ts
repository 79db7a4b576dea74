import type { Command } from 'commander';
import { readTransforms } from '../config-options';
import { delegate } from '../delegate';
import { checkOneStandardInput, readInput } from '../input';

async function transform(base: string, transforms: string[]): Promise<void> {
  checkOneStandardInput([base, ...transforms]);
  await delegate('transform', { base: await readInput(base), transforms: await readTransforms(transforms) });
}

export function addTransformCommand(program: Command): void {
  program
    .command('transform')
    .description('print a config after its XDT transforms')
    .argument('<base>', 'the config file, or - for standard input')
    .argument('<transform...>', 'the transforms, in the order in which they are applied')
    .action(transform);
}
