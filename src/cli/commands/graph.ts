import type { Command } from 'commander';
import type { EventSpec, Target } from '../..';
import { addConfigOptions, readConfig, type ConfigOptions } from '../config-options';
import { delegate } from '../delegate';
import { addProperty, TEST_MESSAGE } from '../event-options';
import { readOptionalInput } from '../input';
import { InputError } from '../outcome';
import { addTargetOptions, choice, targetFrom } from '../target-options';
import type { GraphFormat } from '../tasks/graph';

interface GraphOptions extends Partial<Target>, ConfigOptions {
  format?: GraphFormat;
  dark?: boolean;
  logger?: string;
  level?: string;
  message?: string;
  property?: [string, string][];
  scenario?: string;
}

function eventFrom({ logger, level, message, property }: GraphOptions): EventSpec | undefined {
  if ([logger, level, message, property].every((option) => option === undefined)) return undefined;
  if (logger === undefined || level === undefined)
    throw new InputError('An event needs both --logger and --level, as in --logger Shop.Orders --level INFO.');
  const properties = Object.fromEntries(property ?? []);
  return { logger, level: level.trim(), message: message ?? TEST_MESSAGE, properties };
}

async function graph(config: string, options: GraphOptions): Promise<void> {
  const { format = 'mermaid', dark } = options;
  if (dark && format !== 'svg') throw new InputError('--dark needs --format svg. Mermaid follows the reader’s theme.');
  const event = eventFrom(options);
  await delegate('graph', {
    config: await readConfig(config, options),
    scenario: await readOptionalInput(options.scenario),
    target: targetFrom(options),
    event,
    format,
    scheme: dark ? 'dark' : 'light',
  });
}

export function addGraphCommand(program: Command): void {
  const command = program
    .command('graph')
    .description('print the loggers and appenders as a Mermaid chart or an SVG')
    .argument('<config>', 'the config file, or - for standard input')
    .addOption(choice('--format <format>', 'mermaid by default', ['mermaid', 'markdown', 'svg']))
    .option('--dark', 'draw the SVG in dark colours')
    .option('--logger <name>', 'show the route of an event from this logger')
    .option('--level <level>', 'the level of that event')
    .option('--message <text>', 'its text')
    .option('--property <name=value>', 'a property of the event; may be repeated', addProperty)
    .option('--scenario <file>', 'take the host from this file');
  addTargetOptions(addConfigOptions(command)).action(graph);
}
