import type { Command } from 'commander';
import { RUNTIMES, type Target } from '../..';
import { addConfigOptions, readConfigs, type ConfigInput, type ConfigOptions } from '../config-options';
import { delegate } from '../delegate';
import { readOptionalInput } from '../input';
import { InputError } from '../outcome';
import { addTargetOptions, choice, releaseOption, targetFrom } from '../target-options';

interface DiffOptions extends Partial<Target>, ConfigOptions {
  newLog4net?: Target['log4net'];
  newRuntime?: Target['runtime'];
  newOs?: Target['os'];
  scenario?: string;
  json?: boolean;
  all?: boolean;
}

function asWritten({ name, bytes, around }: ConfigInput): ConfigInput {
  return {
    name,
    bytes,
    around: around && { ...around, surroundings: { ...around.surroundings, environment: undefined } },
  };
}

async function diff(old: string, next: string | undefined, options: DiffOptions): Promise<void> {
  const newTarget = targetFrom({ log4net: options.newLog4net, runtime: options.newRuntime, os: options.newOs });
  const hasOneSide = next === undefined && Object.keys(newTarget).length === 0;
  if (hasOneSide && !options.transform && options.environment === undefined)
    throw new InputError('Give a second config, or one of --new-log4net, --new-runtime and --new-os, or a transform.');
  const [first, second] = await readConfigs(old, next, options);
  await delegate('diff', {
    before: hasOneSide ? asWritten(first) : first,
    after: second ?? first,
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
    .argument('[new]', 'the config after; without it, the old one on another host, or transformed')
    .addOption(releaseOption('--new-log4net <version>', 'the release of log4net after'))
    .addOption(choice('--new-runtime <runtime>', 'the runtime after', RUNTIMES))
    .addOption(choice('--new-os <system>', 'the operating system after', ['windows', 'linux']))
    .option('--scenario <file>', 'take the host from this file')
    .option('--all', 'also list what a release changes only in rare cases')
    .option('--json', 'print the changes as JSON');
  addTargetOptions(addConfigOptions(command)).action(diff);
}
