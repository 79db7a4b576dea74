import type { Host } from '../config/host';
import { LimitError, LIMITS } from '../config/limits';
import type { Configuration } from '../config/model';
import { toBase64 } from '../dotnet/base64';
import { UTF8_WITHOUT_BOM } from '../dotnet/encodings';
import { Application, type Start } from './application';
import { DiskError } from './disk/disk';
import { playOtherProgram } from './disk/other-program';
import { parseInstant, ScenarioError, type Scenario } from './scenario';
import type { FileOutput, RunResult, Simulation } from './trace';
import { World, type Observer } from './world';

const LAST_INSTANT = Date.UTC(9999, 0);

export function countEvents({ steps }: Scenario): number {
  return steps.reduce((sum, step) => sum + ('log' in step ? (step.repeat ?? 1) : 0), 0);
}

function checkSize(scenario: Scenario, host: Host): void {
  const events = countEvents(scenario);
  let end = host.start;
  for (const step of scenario.steps) {
    if ('log' in step) end += (step.repeat ?? 1) * (step.every ?? 0);
    else if ('wait' in step) end += step.wait;
    else if ('restart' in step) end += step.after ?? 0;
  }
  if (events > LIMITS.events)
    throw new LimitError(`The scenario fires ${events} events; the limit is ${LIMITS.events}.`);
  if (end > LAST_INSTANT) throw new LimitError('The scenario runs into the year 9999, where the clock of .NET ends.');
}

function createInitialFiles({ host: settings }: Scenario, { disk }: World): void {
  for (const [path, { text = '', modified }] of Object.entries(settings?.files ?? {})) {
    try {
      const data = disk.create(path);
      data.writeText(0, text, UTF8_WITHOUT_BOM);
      if (modified !== undefined) data.modified = parseInstant(modified);
    } catch (error) {
      throw error instanceof DiskError ? new ScenarioError(`host.files cannot hold ${path}: ${error.message}`) : error;
    }
  }
}

/** A file's content for `run --json`: as text when it is valid UTF-8, and otherwise as Base64. */
function contentOf(bytes: Uint8Array): RunResult['files'][string] {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return { base64: toBase64(bytes) };
  }
}

export interface SimulationOptions {
  /** Whether to keep each event's gates and each appender's entries. True by default; a run without them is faster. */
  traces?: boolean;
  /** Whether to end with a clean shutdown, as by default. Otherwise the result is the state after the last step. */
  shutdown?: boolean;
  observer?: Observer;
  /** By default the application reads the config and watches it. */
  start?: Start;
}

/**
 * Plays a scenario, and ends with a clean shutdown. `configuration` must have been read for this host at its start.
 * Throws a LimitError or a ScenarioError.
 */
export function simulate(
  configuration: Configuration,
  scenario: Scenario,
  host: Host,
  { traces = true, shutdown = true, observer, start }: SimulationOptions = {},
): Simulation {
  checkSize(scenario, host);
  const world = new World(host, traces, observer);
  createInitialFiles(scenario, world);
  const application = new Application(configuration, world, start);
  const loggerState = application.repository.hierarchy.snapshot();
  const idleSteps = new Map<number, string>();
  scenario.steps.forEach((step, index) => {
    if (!('hold' in step || 'letGo' in step)) return application.perform(step, index);
    const reason = playOtherProgram(step, world);
    if (reason === undefined) return;
    idleSteps.set(index, reason);
    world.report({ severity: 'note', code: 'file-not-held', message: `Step ${index + 1} changes nothing: ${reason}.` });
  });
  for (const appender of application.repository.appenders) appender.noteBuffer();
  const inForce = application.repository.inForce();
  world.ending = true;
  if (shutdown) application.stop('clean');

  const files = world.disk.all().sort((a, b) => (a.path < b.path ? -1 : 1));
  return {
    events: application.events,
    outputs: [...world.outputs.values()],
    notices: world.notices,
    loggerState,
    inForce,
    fileChanges: world.disk.journal?.changes ?? [],
    idleSteps,
    endTime: world.now,
    files: () =>
      files.map(({ path, data }): FileOutput => {
        const { size, modified, encoding, appenders } = data;
        return {
          path,
          size,
          modified,
          appenders: [...appenders],
          get text() {
            return encoding.decode(data.bytes());
          },
        };
      }),
    result({ withFiles } = { withFiles: true }) {
      const { stdout, stderr, trace, ...deliveries } = world.channels;
      return {
        stdout: stdout.toString(),
        stderr: stderr.toString(),
        trace: trace.toString(),
        files: withFiles ? Object.fromEntries(files.map(({ path, data }) => [path, contentOf(data.bytes())])) : {},
        ...deliveries,
        errors: world.notices.filter(({ severity }) => severity === 'error').map(({ message }) => message),
      };
    },
  };
}
