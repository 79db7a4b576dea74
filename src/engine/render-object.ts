import { shortName } from '../catalog/catalog';
import { newlineOf, nullTextOf, type Host } from '../config/host';
import type { RendererConfig } from '../config/model';
import { notSimulated } from '../config/pattern-parts';
import { splitTypeName } from '../config/type-names';
import { doubleText } from '../dotnet/double-text';
import type { ThrownException } from './event';
import { exceptionLineage } from './exception-types';
import { scalarText, type EventSpec, type MessageObject } from './scenario';

const COLLECTION = ['System.Collections.ICollection', 'System.Collections.IEnumerable'];

function numberTypeOf(value: number): string {
  if (!Number.isInteger(value)) return 'System.Double';
  return value >= -(2 ** 31) && value < 2 ** 31 ? 'System.Int32' : 'System.Int64';
}

/** The names under which a renderer would be found for the value, nearest first. */
function lineageOf(value: Exclude<MessageObject, string | null>): string[] {
  if (typeof value === 'boolean') return ['System.Boolean', 'System.ValueType'];
  if (typeof value === 'number') return [numberTypeOf(value), 'System.ValueType'];
  if (Array.isArray(value)) return ['System.Object[]', 'System.Collections.IList', ...COLLECTION, 'System.Array'];
  if ('text' in value) return [value.type];
  return 'items' in value
    ? [value.type ?? 'System.Collections.ArrayList', 'System.Collections.IList', ...COLLECTION]
    : [value.type ?? 'System.Collections.Specialized.ListDictionary', 'System.Collections.IDictionary', ...COLLECTION];
}

/** The `<renderer>` elements in force, and log4net's default rendering of whatever they do not take. */
export class Renderers {
  private readonly byType = new Map<string, RendererConfig>();

  constructor(private readonly host: Host) {}

  add(renderer: RendererConfig): void {
    if (renderer.origin !== 'unknown')
      this.byType.set(splitTypeName(renderer.renderedClass).name.toLowerCase(), renderer);
  }

  private find(lineage: readonly string[]): RendererConfig | undefined {
    return [...lineage, 'System.Object'].map((type) => this.byType.get(type.toLowerCase())).find(Boolean);
  }

  /** The studio cannot run the renderer, so this is a mark, with the user's sample in it if there is one. */
  private foreignText({ renderingClass }: RendererConfig): string {
    const sample = this.host.rendererSamples.get(splitTypeName(renderingClass).name);
    return sample === undefined ? notSimulated(shortName(renderingClass)) : `⟨your sample: ${sample}⟩`;
  }

  /** The renderer that log4net would use for a value. A string never goes to one. */
  rendererFor(value: MessageObject | undefined): RendererConfig | undefined {
    return value === undefined || value === null || typeof value === 'string' ? undefined : this.find(lineageOf(value));
  }

  render(value: MessageObject): string {
    if (value === null) return nullTextOf(this.host);
    const renderer = this.rendererFor(value);
    if (renderer?.origin === 'foreign') return this.foreignText(renderer);
    if (typeof value === 'number' && !Number.isSafeInteger(value)) return doubleText(value, this.host.runtime);
    if (typeof value !== 'object') return scalarText(value);
    const list = (items: MessageObject[]): string => `{${items.map((item) => this.render(item)).join(', ')}}`;
    if (Array.isArray(value)) return `Object[] ${list(value)}`;
    if ('items' in value) return list(value.items);
    if ('text' in value) return value.text;
    return list(value.entries.map(([key, item]) => `${this.render(key)}=${this.render(item)}`));
  }

  messageOf({ object, message = '' }: EventSpec): string {
    if (object === undefined) return message;
    return object === null ? '' : this.render(object);
  }

  exceptionOf({ exception }: EventSpec): ThrownException | undefined {
    if (!exception) return undefined;
    const { type = 'System.Exception', message = '', stackTrace } = exception;
    const renderer = this.find(exceptionLineage(type));
    const heading = message ? `${type}: ${message}` : type;
    const plain = stackTrace ? heading + newlineOf(this.host) + stackTrace : heading;
    const text = renderer?.origin === 'foreign' ? this.foreignText(renderer) : plain;
    return { type, message, stackTrace, text };
  }
}
