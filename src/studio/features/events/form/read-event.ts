import { EVENT_DETAIL_LABELS, type Detail, type NextEvent } from '../../../store/next-event';
import { messageOf } from '../../../ui/message-of';
import { parsePairs } from '../../../ui/pairs';

export function parseProperties(text: string): object {
  return Object.fromEntries(parsePairs(text));
}

export const parseStack = (text: string): string[] => text.split('\n').filter(Boolean);

/** Reads `name=value` lines. A name that occurs again pushes onto the same stack. */
export function parseStacks(text: string): object {
  const byName = new Map<string, string[]>();
  for (const [name, value] of parsePairs(text)) byName.set(name, [...(byName.get(name) ?? []), value]);
  return Object.fromEntries(byName);
}

function messageObject(json: unknown, type?: string): unknown {
  if (Array.isArray(json)) {
    const items = json.map((item) => messageObject(item));
    return type ? { type, items } : items;
  }
  if (typeof json !== 'object' || json === null) return type ? { type, text: String(json) } : json;
  return { type, entries: Object.entries(json).map(([key, value]) => [key, messageObject(value)]) };
}

/** A JSON list is a collection and a JSON object a dictionary. Other text is what the type's ToString() gives. */
function objectOf(text: string, type: string | undefined): unknown {
  return messageObject(/^\s*[[{]/.test(text) ? JSON.parse(text) : text, type);
}

function unlessEmpty(parts: object): object | undefined {
  return Object.values(parts).some((part) => part !== undefined) ? parts : undefined;
}

/**
 * Turns the form's text into a scenario's event, for the worker to check. Throws an error that names the faulty field.
 */
export function eventOf({ logger, level, message, details }: NextEvent): object {
  const text = (name: Detail): string | undefined => details[name] || undefined;
  const read = (name: Detail, parse: (text: string) => unknown): unknown => {
    try {
      return details[name] ? parse(details[name]) : undefined;
    } catch (error) {
      throw new Error(`${EVENT_DETAIL_LABELS[name]}: ${messageOf(error)}`, { cause: error });
    }
  };
  const type = text('objectType');
  // Without a ToString() of its own, an object prints its type.
  const object = read('object', (value) => objectOf(value, type)) ?? (type && { type, text: type });
  const line = read('line', (value) => (/^\s*\d+\s*$/.test(value) ? Number(value) : value));
  const event = {
    logger: logger.trim(),
    level,
    ...(object === undefined ? { message } : { object }),
    thread: text('thread'),
    exception: unlessEmpty({
      type: text('exceptionType'),
      message: text('exceptionMessage'),
      stackTrace: text('stackTrace'),
    }),
    location: unlessEmpty({ class: text('class'), method: text('method'), file: text('file'), line }),
    properties: read('properties', parseProperties),
    logicalProperties: read('logicalProperties', parseProperties),
    globalProperties: read('globalProperties', parseProperties),
    ndc: read('ndc', parseStack),
    stacks: read('stacks', parseStacks),
    logicalStacks: read('logicalStacks', parseStacks),
  };
  // The round trip through JSON drops the undefined fields at every depth.
  return JSON.parse(JSON.stringify(event)) as object;
}
