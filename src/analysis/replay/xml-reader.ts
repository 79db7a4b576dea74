import { SaxesParser } from 'saxes';
import { fromBase64 } from '../../dotnet/base64';
import type { Line, LineReader, ReadEvent, Sink } from './model';

export interface XmlOptions {
  /** The name of each level, by the text that is printed for it. */
  levels: ReadonlyMap<string, string>;
  hasBase64Message: boolean;
  hasBase64Properties: boolean;
}

const EVENT_START = /^\s{0,80}<(?:[^\s<>:]{1,80}:)?event\s+(?:logger|timestamp|level|thread|xmlns)/;
const EVENT_END = /<\/(?:[^\s<>:]{1,80}:)?event>\s*$/;
/** The most of one event that is held in memory. A longer event is read from its start alone. */
const MOST_CHARACTERS = 1_000_000;
const MOST_LINES = 10_000;
/** An event's end tag is looked for in this many characters at the end of a line. */
const END_TAG_LENGTH = 200;
const FIELD_OF_ELEMENT = new Map<string, 'message' | 'exception' | 'ndc'>([
  ['message', 'message'],
  ['exception', 'exception'],
  ['throwable', 'exception'],
  ['NDC', 'ndc'],
]);

export const startsXmlEvent = (text: string): boolean => EVENT_START.test(text);

/** Decodes Base64 as UTF-8. Text that is not Base64 stays as it is. */
function decodeBase64(text: string): string {
  if (text.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) return text;
  return new TextDecoder().decode(fromBase64(text));
}

/**
 * Parses one event, or returns undefined if it is damaged. With `isPartial`, the text was clipped, and whatever was
 * read before the fault counts. The parser reads no DTD, and knows only XML's five entities.
 */
function parseEvent(text: string, isPartial: boolean, options: XmlOptions): ReadEvent | undefined {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const event: ReadEvent = { line: 0, bytes: 0, message: '' };
  let field: ReturnType<typeof FIELD_OF_ELEMENT.get>;
  const addText = (more: string): void => {
    if (field) event[field] = (event[field] ?? '') + more;
  };
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    field = FIELD_OF_ELEMENT.get(local);
    if (local === 'event') {
      const { logger = '', level, thread, timestamp = '' } = attributes;
      const time = /^\d{1,15}$/.test(timestamp) ? Number(timestamp) : Date.parse(timestamp);
      event.logger = logger;
      event.level = options.levels.get(level ?? '') ?? level;
      event.thread = thread;
      event.time = Number.isNaN(time) ? undefined : time;
    } else if (local === 'data' && Object.keys(attributes).length === 0) {
      // Some releases misname the exception so.
      field = 'exception';
    } else if (local === 'data') {
      const { name: key = '', value = '' } = attributes;
      event.properties ??= new Map();
      event.properties.set(key, options.hasBase64Properties ? decodeBase64(value) : value);
    }
  });
  parser.on('closetag', () => {
    field = undefined;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    parser.write(text).close();
  } catch {
    if (!isPartial || event.logger === undefined) return undefined;
  }
  if (options.hasBase64Message) event.message = decodeBase64(event.message);
  return event;
}

/** Reads what XmlLayout and XmlLayoutSchemaLog4j write: elements one after another, each from the start of a line. */
export class XmlReader implements LineReader {
  private held: Line[] = [];
  private characters = 0;
  private inCdata = false;
  /** An event too long to hold, which takes the lines up to its end. */
  private overlong: ReadEvent | undefined;

  constructor(
    private readonly options: XmlOptions,
    private readonly sink: Sink,
  ) {}

  push(line: Line): void {
    const { text } = line;
    if (startsXmlEvent(text) && (!this.inCdata || text.includes(' timestamp="'))) this.flush();
    else if (this.held.length === 0 && !this.overlong)
      return this.sink.aside(text.trim() === '' ? 'margin' : 'stray', line);

    const opened = text.lastIndexOf('<![CDATA[');
    const closed = text.lastIndexOf(']]>');
    if (opened !== closed) this.inCdata = opened > closed;
    if (this.overlong) {
      this.overlong.bytes += line.bytes;
      this.sink.aside('continued', line);
    } else {
      this.held.push(line);
      this.characters += text.length;
    }
    if ((!this.inCdata || line.isClipped) && EVENT_END.test(text.slice(-END_TAG_LENGTH))) this.flush();
    else if (this.characters > MOST_CHARACTERS || this.held.length > MOST_LINES) this.overlong = this.release(true);
  }

  flush(): void {
    const event = this.overlong ?? this.release(this.held.some(({ isClipped }) => isClipped));
    if (event) this.sink.event(event);
    this.overlong = undefined;
    this.inCdata = false;
  }

  /** Parses the lines that are held and lets go of them. If they are no event, they are reported as strays. */
  private release(isPartial: boolean): ReadEvent | undefined {
    const lines = this.held;
    const [first] = lines;
    if (!first) return undefined;
    this.held = [];
    this.characters = 0;
    const event = parseEvent(lines.map(({ text }) => text).join('\n'), isPartial, this.options);
    for (const line of event ? lines.slice(1) : lines) this.sink.aside(event ? 'continued' : 'stray', line);
    if (!event) return undefined;
    event.line = first.number;
    for (const { bytes } of lines) event.bytes += bytes;
    return event;
  }
}
