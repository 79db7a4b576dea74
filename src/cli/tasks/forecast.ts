import type { Progress } from '../../worker/node-thread';
import {
  count,
  defaultEvents,
  describeTarget,
  findLevel,
  forecast,
  mixOf,
  roughSize,
  roughSpan,
  type AppenderForecast,
  type Load,
  type Target,
} from '../..';
import { loadConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { InputError, STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asBlocks, asJson } from '../terminal';
import { withCaveats } from './caveats';

export interface ForecastInput {
  config: ConfigInput;
  /** Its events are the mix. */
  scenario?: Input;
  target: Partial<Target>;
  load: Omit<Load, 'mix' | 'messageSize'> & { messageSize?: number };
  json: boolean;
}

const USUAL_MESSAGE_SIZE = 80;
const ROWS = 6;
const SECONDS = 30;

function tableOf({ samples }: AppenderForecast): string[] {
  const start = samples[0]?.time ?? 0;
  const step = Math.ceil((samples.length - 1) / ROWS);
  return samples
    .filter((_, index) => index > 0 && index % step === 0)
    .map(
      ({ time, bytes, files }) =>
        `${roughSpan(time - start).padStart(14)}${roughSize(bytes).padStart(11)}${count(files, 'file').padStart(16)}`,
    );
}

export function forecastTask(input: ForecastInput, progress: Progress): Outcome {
  const scenario = input.scenario && readScenario(input.scenario);
  const config = loadConfigFile(input.config, { ...scenario?.host, ...input.target });
  const { name, configuration, host } = config;
  const given = scenario ? mixOf(scenario, input.load.messageSize === undefined) : [];
  const mix = given.length > 0 ? given : mixOf(defaultEvents(configuration, config.project));
  const unknown = mix.find(({ level }) => !findLevel(configuration.levels, level));
  if (unknown) throw new InputError(`${name} has no level ${unknown.level}, which the scenario logs at.`);
  const asked: Load = { ...input.load, messageSize: input.load.messageSize ?? USUAL_MESSAGE_SIZE, mix };

  progress.watch(SECONDS * 1000, `The forecast was stopped: it made no progress for ${SECONDS} seconds.`);
  const work = forecast(configuration, host, asked);
  let step = work.next();
  for (; !step.done; step = work.next()) {
    progress.beat();
    progress.reach(step.value);
  }
  if (input.json) {
    const appenders = step.value.filter(({ isSimulated }) => isSimulated);
    const notSimulated = step.value.flatMap(({ isSimulated, appender, summary }) =>
      isSimulated ? [] : { appender, summary },
    );
    return withCaveats({ status: STATUS.done, output: asJson({ load: asked, appenders, notSimulated }) }, config);
  }

  const restarts = asked.restartEvery ? `, restarting every ${roughSpan(asked.restartEvery)}` : '';
  const source = given.length > 0 ? "the scenario's mix" : 'every logger at five levels alike';
  const blocks = [
    [
      `${name} on ${describeTarget(host)}: ${count(asked.perSecond, 'event')} a second (${source}) for ${roughSpan(asked.period)}${restarts}`,
    ],
    ...step.value.map((one) => [
      one.appender,
      ...one.summary.map((sentence) => `  ${sentence}`),
      ...(one.bound ? tableOf(one) : []),
    ]),
    ...(step.value.length === 0 ? [['No file appender runs in this config.']] : []),
  ];
  return withCaveats({ status: STATUS.done, output: asBlocks(blocks) }, config);
}
