import type { Step } from '../../../../engine/scenario';
import { EVENT_DETAIL_LABELS, type Detail } from '../../../store/next-event';
import { messageOf } from '../../../ui/message-of';
import { formatPairs } from '../../../ui/pairs';
import { parseProperties, parseStack, parseStacks } from '../form/read-event';

interface Codec {
  show: (value: unknown) => string;
  read: (text: string, before: unknown) => unknown;
}

/** A field edits one value of a step as text. Empty text leaves the value unset, unless it is required. */
export interface StepField extends Codec {
  label: string;
  path: string[];
  isRequired?: boolean;
}

/** A text area turns CRLF into LF, so this puts CRLF back into a value that had it. */
export const withOriginalLineEnds = (text: string, before: unknown): string =>
  String(before).includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;

const TEXT: Codec = { show: String, read: withOriginalLineEnds };

const AS_JSON: Codec = { show: (value) => JSON.stringify(value), read: (text) => JSON.parse(text) };

const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000, ms: 1 });

const DURATION: Codec = {
  show(value) {
    const [unit, size] = UNITS.find(([, one]) => Number(value) >= one && Number(value) % one === 0) ?? ['ms', 1];
    return `${Number(value) / size} ${unit}`;
  },
  read(text) {
    const [, number, unit = 'ms'] =
      /^\s*(\d+(?:\.\d+)?)\s*(?:(ms|min|[dhs])(?:utes?|ays?|ours?|ec|econds?)?)?\s*$/i.exec(text) ?? [];
    const size = UNITS.find(([name]) => name === unit.toLowerCase())?.[1];
    if (!number || !size) throw new Error('Write a number and ms, s, min, h or d.');
    return Math.round(Number(number) * size);
  },
};

/**
 * Makes a codec with one entry to a line. What lines cannot hold, such as a value with a line break, is shown and read
 * as JSON.
 */
function lines<Value>(format: (value: Value) => string, parse: (text: string) => unknown): Codec {
  const read = (text: string): unknown => (/^(\{\s*["}]|\[\s*["\]])/.test(text) ? JSON.parse(text) : parse(text));
  return {
    read,
    show(value) {
      const [text, json] = [format(value as Value), JSON.stringify(value)];
      try {
        return !text.includes('\r') && JSON.stringify(read(text)) === json ? text : json;
      } catch {
        return json;
      }
    },
  };
}

const PAIRS = lines(formatPairs, parseProperties);
const STACK = lines((stack: string[]) => stack.join('\n'), parseStack);
const STACKS = lines(
  (all: Record<string, string[]>) =>
    Object.entries(all)
      .flatMap(([name, stack]) => stack.map((value) => `${name}=${value}`))
      .join('\n'),
  parseStacks,
);

const field = (label: string, path: string, codec = TEXT): StepField => ({ label, path: path.split('.'), ...codec });
const required = (one: StepField): StepField => ({ ...one, isRequired: true });
const detail = (name: Detail, path: string = name, codec = TEXT): StepField =>
  field(EVENT_DETAIL_LABELS[name], `log.${path}`, codec);

export type Section = [title: string, fields: StepField[]];

const EVENT: Section[] = [
  [
    'Event',
    [
      required(field('Logger', 'log.logger')),
      required(field('Level', 'log.level')),
      field('Message', 'log.message'),
      field('Object, as JSON', 'log.object', AS_JSON),
    ],
  ],
  ['Repeats, with {n} counting in the message', [field('Repeat', 'repeat'), field('Every', 'every', DURATION)]],
  [
    'Exception',
    [
      detail('exceptionType', 'exception.type'),
      detail('exceptionMessage', 'exception.message'),
      detail('stackTrace', 'exception.stackTrace'),
    ],
  ],
  [
    'Caller',
    [
      detail('thread'),
      ...(['class', 'method', 'file', 'line'] as const).map((name) => detail(name, `location.${name}`)),
    ],
  ],
  [
    'Context, one to a line',
    [
      ...(['properties', 'logicalProperties', 'globalProperties'] as const).map((name) => detail(name, name, PAIRS)),
      detail('ndc', 'ndc', STACK),
      ...(['stacks', 'logicalStacks'] as const).map((name) => detail(name, name, STACKS)),
      field('Scopes, as JSON', 'log.scopes', AS_JSON),
    ],
  ],
];
const WAIT: Section[] = [['Wait', [required(field('Time', 'wait', DURATION))]]];
const RELOAD: Section[] = [['Reload', [required(field('The config file changes to', 'reload'))]]];
const RESTART: Section[] = [['Restart', [required(field('Kind', 'restart')), field('Time down', 'after', DURATION)]]];
const HOLD: Section[] = [
  ['Another program opens a file, and keeps it open', [required(field('File', 'hold')), field('Others may', 'share')]],
];
const LET_GO: Section[] = [['The other program closes a file', [required(field('File', 'letGo'))]]];

export function sectionsOf(step: Step): Section[] {
  if ('log' in step) return EVENT;
  if ('wait' in step) return WAIT;
  if ('hold' in step) return HOLD;
  if ('letGo' in step) return LET_GO;
  return 'reload' in step ? RELOAD : RESTART;
}

type Tree = Partial<Record<string, unknown>>;

const valueAt = (step: Step, path: string[]): unknown =>
  path.reduce<unknown>((value, key) => (value as Tree | undefined)?.[key], step);

function withValue(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const changed = { ...(tree as Tree), [key]: withValue((tree as Tree | undefined)?.[key], rest, value) };
  const entries = Object.entries(changed).filter(([, part]) => part !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function textOf(step: Step, { path, show }: StepField): string {
  const value = valueAt(step, path);
  return value === undefined ? '' : show(value);
}

/**
 * Returns the step with the typed values in it, for the worker to check. Throws an error that names the faulty field.
 */
export function editedStep(step: Step, typed: ReadonlyMap<StepField, string>): unknown {
  let edited: unknown = step;
  for (const [one, text] of typed) {
    if (text === textOf(step, one)) continue;
    try {
      const value = text === '' && !one.isRequired ? undefined : one.read(text, valueAt(step, one.path));
      edited = withValue(edited, one.path, value);
    } catch (error) {
      throw new Error(`${one.label}: ${messageOf(error)}`, { cause: error });
    }
  }
  return edited;
}
