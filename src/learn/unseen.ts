import { OTHER_NAME, reachesOf } from '../analysis/routing/reach';
import { runScenario } from '../analysis/run/run';
import { COMMON_LEVELS } from '../catalog/levels';
import type { LoadedConfig } from '../config/model';
import { loadOrThrow } from '../engine/load';
import type { Step } from '../engine/scenario';
import type { Simulation } from '../engine/trace';
import { describeTimes } from '../text/phrase';
import { describeOutlet, fileNameOf, shortfallOf } from './claims';
import { stepsFor, type Assignment, type Rule, type Trial } from './lesson';
import { log } from './markup';
import type { Shortfall } from './shortfall';

interface Probe {
  logger: string;
  level: string;
  message: string;
}

/** Children, siblings and strangers of the loggers that the lessons show. */
const LOGGERS = [
  'Billing',
  'Shop',
  'Shop.Stock',
  'Shop.Data',
  'Shop.Data.Sql',
  'Shop.Database',
  'Shopping',
  'Vendor.Http',
];

/** A word that changes with the config, so that no config can name all that it is checked on. */
function wordFor(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return (hash + 2 ** 32).toString(36).toUpperCase();
}

const isWithin = (name: string, branch: string): boolean => name === branch || name.startsWith(`${branch}.`);

/** The plainest events come first, since the first that fails is the one that is shown. */
function probesOf(rule: Rule, { text, configuration, host }: LoadedConfig): Probe[] {
  const { from, except, levels = COMMON_LEVELS, containing, messages = ['Cache refreshed'] } = rule;
  const word = wordFor(text);
  const named = reachesOf(configuration, host).names.map((name) => name.replace(OTHER_NAME, `Class${word}`));
  const loggers = [...new Set([...LOGGERS, ...named])]
    .flatMap((name) => [name, `${name}.Class${word}`])
    .filter((name) => (!from || isWithin(name, from)) && !(except && isWithin(name, except)))
    .sort((a, b) => Number(a.includes(word)) - Number(b.includes(word)));
  return [...messages, containing ? `${word} ${containing} ${word}` : word].flatMap((message) =>
    loggers.flatMap((logger) => levels.map((level) => ({ logger, level, message }))),
  );
}

const stepOf = ({ level, logger, message }: Probe): Step => log(level, logger, message);

const playOn = (config: LoadedConfig, steps: Step[]): Simulation =>
  runScenario(config, { version: 1, steps }).simulation;

/** How often the message of each probe is written, when the probes follow the assignment's own steps. */
function timesWritten(assignment: Assignment, config: LoadedConfig, outlet: Rule['in'], probes: Probe[]): number[] {
  const { events, outputs } = playOn(config, [...stepsFor(assignment, config.text), ...probes.map(stepOf)]);
  const firstId = events.length - probes.length;
  const entries = outputs
    .filter(({ medium }) => medium === (outlet === 'console' ? 'console' : 'file'))
    .flatMap((output) => output.entries)
    .filter(({ destination: path = '' }) => outlet === 'console' || fileNameOf({ path }).toLowerCase() === outlet.file);
  const times = probes.map(() => 0);
  for (const { events: ids, text } of entries) {
    for (const at of ids.map((id) => id - firstId)) {
      const probe = probes[at];
      if (probe && text.includes(probe.message)) times[at] = (times[at] ?? 0) + 1;
    }
  }
  return times;
}

/** Finds an event for which the config breaks the rule. */
export function breachOf(rule: Rule, assignment: Assignment, config: LoadedConfig): Shortfall | undefined {
  const probes = probesOf(rule, config);
  const found = timesWritten(assignment, config, rule.in, probes);
  const { times } = rule;
  const wanted =
    times === 'as before'
      ? timesWritten(assignment, loadOrThrow(assignment.start), rule.in, probes)
      : probes.map(() => times);
  const at = found.findIndex((one, index) => one !== wanted[index]);
  const probe = probes[at];
  if (!probe) return undefined;
  const [should = 0, is = 0] = [wanted[at], found[at]];
  const place = describeOutlet(rule.in);
  const expected = should === 0 ? `should not be ${place}` : `should be ${place} ${describeTimes(should)}`;
  const actual = is === 0 ? 'it is not' : `it is there ${describeTimes(is)}`;
  return {
    text: `${probe.level} “${probe.message}” from ${probe.logger} ${expected}, but ${actual}.`,
    event: stepOf(probe),
  };
}

export function failureOf({ steps, should, claims }: Trial, config: LoadedConfig): Shortfall | undefined {
  const simulation = playOn(config, steps);
  const instead = claims.map((claim) => shortfallOf(claim, simulation)).find(Boolean);
  return instead === undefined ? undefined : { text: `${should} ${instead}`, steps };
}
