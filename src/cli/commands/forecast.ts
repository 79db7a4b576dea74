import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseSpan, type Target } from '../..';
import { addConfigOptions, readConfig, type ConfigOptions } from '../config-options';
import { delegate } from '../delegate';
import { readOptionalInput } from '../input';
import { addTargetOptions, targetFrom } from '../target-options';

interface ForecastOptions extends Partial<Target>, ConfigOptions {
  rate: number;
  period: number;
  restartEvery?: number;
  messageSize?: number;
  scenario?: string;
  json?: boolean;
}

function amount(text: string): number {
  if (!/^\s*\d+(\.\d+)?\s*$/.test(text)) throw new InvalidArgumentError('Give a number, such as 100 or 0.5.');
  return Number(text);
}

function span(text: string): number {
  const milliseconds = parseSpan(text);
  if (milliseconds === undefined)
    throw new InvalidArgumentError('Give a time above zero, such as 90min, 12h, 30d or 1y.');
  return milliseconds;
}

async function forecast(config: string, options: ForecastOptions): Promise<void> {
  const { rate: perSecond, period, restartEvery, messageSize } = options;
  await delegate('forecast', {
    config: await readConfig(config, options),
    scenario: await readOptionalInput(options.scenario),
    target: targetFrom(options),
    load: { perSecond, period, restartEvery, messageSize },
    json: options.json === true,
  });
}

export function addForecastCommand(program: Command): void {
  const command = program
    .command('forecast')
    .description('say how much disk each file appender will use')
    .argument('<config>', 'the config file, or - for standard input')
    .option('--rate <events>', 'events a second, of all loggers together', amount, 10)
    .addOption(new Option('--period <time>', 'how far to look').argParser(span).default(span('30d'), '30d'))
    .option('--restart-every <time>', 'how often the application restarts', span)
    .option('--message-size <characters>', "the length of a message; by default the scenario's own, or 80", amount)
    .option('--scenario <file>', 'the host, and the mix of events')
    .option('--json', 'print the forecast as JSON');
  addTargetOptions(addConfigOptions(command)).action(forecast);
}
