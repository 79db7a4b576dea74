import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { globalProperties, type CallerLocation, type Host } from '../config/host';
import { remembering } from '../text/remembering';
import { stacksOf } from './provider';
import type { EventSpec } from './scenario';

export type Properties = ReadonlyMap<string, string>;

/** The caller's place in the code, as layouts print it. */
export interface LocationInfo {
  class: string;
  method: string;
  file: string;
  line: string;
  full: string;
}

const UNKNOWN_LOCATION: LocationInfo = { class: '?', method: '?', file: '?', line: '?', full: '?' };

function locationInfoOf(at: CallerLocation): LocationInfo {
  return { ...at, line: String(at.line), full: `${at.class}.${at.method}(${at.file}:${at.line})` };
}

/** Whether log4net passes over a name that .NET gives its own threads. */
function isIgnoredThreadName(name: string, host: Host): boolean {
  if (name === '.NET ThreadPool Worker') return hasBehaviour(host, 'ignoresPoolThreadName');
  if (name === '.NET TP Worker') return hasBehaviour(host, 'ignoresShortPoolThreadName');
  return name.startsWith('.NET ') && hasBehaviour(host, 'ignoresRuntimeThreadNames');
}

/** The thread that is inside log4net right now. A buffered event that was not fixed sees this one, not its own. */
export interface Caller {
  thread: string;
  location: LocationInfo;
  globalProperties: Properties;
  threadProperties: Properties;
  logicalProperties: Properties;
}

const NONE: Properties = new Map();

/**
 * The properties of one context. A stack prints as its frames with spaces between, and hides a property of its name.
 */
function withStacks(values: Record<string, string> = {}, stacks: [string, string[]][]): Properties {
  const filled = stacks.filter(([, frames]) => frames.length > 0);
  const properties = new Map(Object.entries(values));
  const pushed = new Set<string>();
  for (const [key, frames] of filled) {
    const earlierFrames = pushed.has(key) ? [properties.get(key)] : [];
    properties.set(key, [...earlierFrames, ...frames].join(' '));
    pushed.add(key);
  }
  return properties;
}

/** The caller while no event is being logged: at start-up, in a reload and at shutdown. */
export function idleCaller(host: Host): Caller {
  return {
    thread: 'main',
    location: hasBehaviour(host, 'eventsLackLocation') ? UNKNOWN_LOCATION : locationInfoOf(host.location),
    globalProperties: globalProperties(host),
    threadProperties: NONE,
    logicalProperties: NONE,
  };
}

/** Gives the function that makes the caller of an event. */
export function callersOn(host: Host, idle: Caller): (spec: EventSpec) => Caller {
  const hasLocations = idle.location !== UNKNOWN_LOCATION;
  // An unnamed thread prints as its number.
  const threadOf = remembering((name: string) => (name === '' || isIgnoredThreadName(name, host) ? '1' : name));
  return (spec) => ({
    thread: threadOf(spec.thread ?? idle.thread),
    location: spec.location && hasLocations ? locationInfoOf({ ...host.location, ...spec.location }) : idle.location,
    globalProperties: spec.globalProperties
      ? new Map([...idle.globalProperties, ...Object.entries(spec.globalProperties)])
      : idle.globalProperties,
    threadProperties:
      (spec.properties ?? spec.ndc ?? spec.stacks)
        ? withStacks(spec.properties, [['NDC', spec.ndc ?? []], ...Object.entries(spec.stacks ?? {})])
        : NONE,
    logicalProperties:
      (spec.logicalProperties ?? spec.logicalStacks ?? spec.scopes)
        ? withStacks(spec.logicalProperties, [...Object.entries(spec.logicalStacks ?? {}), ...stacksOf(spec.scopes)])
        : NONE,
  });
}
