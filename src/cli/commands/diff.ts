import type { Command } from 'commander';
import { RUNTIMES, type Target } from '../..';
import { delegate } from '../delegate';
import { checkOneStandardInput, readInput, readOptionalInput } from '../input';
import { InputError } from '../outcome';
import { addTargetOptions, choice, releaseOption, targetFrom } from '../target-options';

interface DiffOptions extends Partial<Target> {
  newLog4net?: Target['log4net'];
  newRuntime?: Target['runtime'];
  newOs?: Target['os'];
  scenario?: string;
  json?: boolean;
  all?: boolean;
}

async function diff(old: string, next: string | undefined, options: DiffOptions): Promise<void> {
  const newTarget = targetFrom({ log4net: options.newLog4net, runtime: options.newRuntime, os: options.newOs });
  if (next === undefined && Object.keys(newTarget).length === 0)
    throw new InputError('Give a second config, or one of --new-log4net, --new-runtime and --new-os.');
  checkOneStandardInput([old, next, options.scenario]);
  const before = await readInput(old);
  await delegate('diff', {
    before,
    after: (await readOptionalInput(next)) ?? before,
    scenario: await readOptionalInput(options.scenario),
    target: targetFrom(options),
    newTarget,
    json: options.json === true,
    all: options.all,
  });
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command('diff')
    .description('say what changes in who logs what, and where')
    .argument('<old>', 'the config before, or - for standard input')
    .argument('[new]', 'the config after; without it, the old one on another host')
    .addOption(releaseOption('--new-log4net <version>', 'the release of log4net after'))
    .addOption(choice('--new-runtime <runtime>', 'the runtime after', RUNTIMES))
    .addOption(choice('--new-os <system>', 'the operating system after', ['windows', 'linux']))
    .option('--scenario <file>', 'take the host from this file')
    .option('--all', 'also list what a release changes only in rare cases')
    .option('--json', 'print the changes as JSON');
  addTargetOptions(command).action(diff);
}
