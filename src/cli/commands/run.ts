import type { Command } from 'commander';
import type { Target } from '../..';
import { addConfigOptions, readConfig, type ConfigOptions } from '../config-options';
import { delegate } from '../delegate';
import { readOptionalInput } from '../input';
import { addTargetOptions, targetFrom } from '../target-options';
import { wantsColour } from '../terminal';

interface RunOptions extends Partial<Target>, ConfigOptions {
  scenario?: string;
  json?: boolean;
}

async function run(config: string, options: RunOptions): Promise<void> {
  const textFormat = wantsColour() ? 'colour' : 'plain';
  await delegate('run', {
    config: await readConfig(config, options),
    scenario: await readOptionalInput(options.scenario),
    target: targetFrom(options),
    format: options.json ? 'json' : textFormat,
  });
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('simulate a config and print what each appender writes')
    .argument('<config>', 'the config file, or - for standard input')
    .option('--scenario <file>', 'the host and the events; without it, every logger at five levels')
    .option('--json', 'print the result as JSON');
  addTargetOptions(addConfigOptions(command)).action(run);
}
