import { SHARES } from '../../src/engine/disk/sharing';
import type { JsonObject } from '../scenario-json';
import type { Theme } from './appenders';
import type { Draft, DraftStep, Element } from './draft';
import { seedFiles } from './files';
import { config, STARTS, step } from './generate';
import { Random } from './random';

const THEME: Theme = {
  kinds: ['RollingFile', 'RollingFile', 'RollingFile', 'File'],
  maxAppenders: 2,
  maxLoggers: 0,
  filters: 0,
  layoutVariety: 0,
  restarts: 0.2,
  reloads: 0.04,
};

/** Another spelling of a path, which Windows takes for the same file. */
function respelled(random: Random, path: string): string {
  return random.pick([path, path, path.toUpperCase(), path.toLowerCase()]).replaceAll('/', random.pick(['/', '\\']));
}

const isPlainFile = ({ name, attributes }: Element): boolean => name === 'file' && !attributes.type;

/** Respells the files, and makes some of them the first appender's. */
function withWindowsFiles(random: Random, element: Element): Element {
  if (!isPlainFile(element))
    return { ...element, children: element.children.map((child) => withWindowsFiles(random, child)) };
  const path = element.attributes.value ?? '';
  return { ...element, attributes: { value: respelled(random, random.chance(0.3) ? path.replace('A1', 'A0') : path) } };
}

function filesIn(element: Element): string[] {
  return isPlainFile(element) ? [element.attributes.value || 'A0.log'] : element.children.flatMap(filesIn);
}

/** The recorder has no stack traces for a Windows host. */
function withoutException(draft: DraftStep): DraftStep {
  if (!('json' in draft) || !draft.json.log) return draft;
  return { json: { ...draft.json, log: { ...(draft.json.log as JsonObject), exception: undefined } } };
}

/** Has another program hold a live file or a backup for some of the steps. */
function withHold(random: Random, steps: readonly DraftStep[], files: readonly string[]): DraftStep[] {
  const path = random.pick(files) + random.pick(['', '', '', '.1', '.2']);
  const from = random.between(0, steps.length - 1);
  return steps
    .toSpliced(random.between(from + 1, steps.length), 0, { json: { letGo: respelled(random, path) } })
    .toSpliced(from, 0, { json: { hold: path, share: random.maybe(0.5, SHARES) } });
}

/** Makes one case about files on Windows, which the recorder plays under Wine. */
export function generateForWindows(seed: number, index: number): Draft {
  const random = new Random(`windows/${seed}/${index}`);
  const start = Date.parse(random.pick(STARTS));
  const old = Object.entries(random.chance(0.35) ? seedFiles(random, start) : {});
  const files = Object.fromEntries(old.map(([path, file]) => [respelled(random, path.replace('/app/', '')), file]));
  const tree = withWindowsFiles(random, config(random, THEME));
  const paths = ['A0.log', ...filesIn(tree), ...filesIn(tree)];
  let steps = random.several(4, 12, (at) => withoutException(step(random, THEME, at)));
  for (let holds = random.between(0, 2); holds > 0; holds--) steps = withHold(random, steps, paths);
  return { config: tree, host: { os: 'windows', start: new Date(start).toISOString(), files }, steps };
}
