import type { Command } from 'commander';
import type { Target } from '../..';
import { addConfigOptions, readConfig, type ConfigOptions } from '../config-options';
import { delegate } from '../delegate';
import { addProperty, TEST_MESSAGE } from '../event-options';
import { readOptionalInput } from '../input';
import { addTargetOptions, targetFrom } from '../target-options';

interface ExplainOptions extends Partial<Target>, ConfigOptions {
  scenario?: string;
  property?: [string, string][];
  whyNot?: string;
  json?: boolean;
}

async function explain(
  config: string,
  logger: string,
  level: string,
  message: string,
  options: ExplainOptions,
): Promise<void> {
  await delegate('explain', {
    config: await readConfig(config, options),
    scenario: await readOptionalInput(options.scenario),
    target: targetFrom(options),
    event: { logger, level: level.trim(), message, properties: Object.fromEntries(options.property ?? []) },
    whyNot: options.whyNot,
    json: options.json === true,
  });
}

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('say where one event goes, and why')
    .argument('<config>', 'the config file, or - for standard input')
    .argument('<logger>', 'the name of the logger')
    .argument('<level>', 'the level of the event')
    .argument('[message]', 'its text', TEST_MESSAGE)
    .option('--property <name=value>', 'a property of the event; may be repeated', addProperty)
    .option('--why-not <appender>', 'offer the smallest edits that get it to this appender')
    .option('--scenario <file>', 'take the host from this file')
    .option('--json', 'print the account as JSON');
  addTargetOptions(addConfigOptions(command)).action(explain);
}
