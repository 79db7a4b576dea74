import { objectOf, rangeOf, settingOf, textOf } from '../../config/values';
import { encodingFor } from '../../engine/appenders/network';
import { asEncoded } from '../../engine/disk/lost-characters';
import { previewParts, type PrintedPart } from '../../engine/preview';
import type { StoredEntry } from '../../engine/trace';
import type { Place } from '../../xml/range';
import { specOf, type Run } from '../run/run';

export interface PrintedText {
  parts: PrintedPart[];
  /** Where the pattern stands in the XML, or the layout when it has no pattern. */
  place?: Place;
}

/**
 * What printed each stretch of an entry. The layout prints the events again on their own, so the answer is given only
 * when it adds up to the entry's text: a buffer that drops a field, or a reloaded pattern, makes it differ.
 */
export function printedParts(run: Run, appender: string, entry: StoredEntry): PrintedText | undefined {
  const { configuration, host, simulation } = run;
  const owner = configuration.appenders.find(({ name }) => name === appender);
  const layout = owner && objectOf(owner, 'layout');
  if (!layout) return undefined;
  const body = entry.events.flatMap((id) => {
    const event = simulation.events.get(id);
    const spec = event && specOf(run, event);
    return spec ? previewParts(layout, spec, event.time, configuration, host) : [];
  });
  const [header = [], footer = []] = ['header', 'footer'].map((name): PrintedPart[] => {
    const text = textOf(layout, name, host);
    return text ? [{ text, source: `<${name}>`, help: `The layout’s ${name}.` }] : [];
  });
  const encoding = entry.lostCharacters && encodingFor({ config: owner, host });
  const stored = (part: PrintedPart): PrintedPart =>
    encoding ? { ...part, text: asEncoded(part.text, encoding) } : part;
  const parts = [body, [...header, ...body, ...footer], header, footer]
    .map((candidate) => candidate.map(stored))
    .find((candidate) => candidate.map(({ text }) => text).join('') === entry.text);
  const pattern = settingOf(layout, 'conversionPattern');
  return parts && { parts, place: run.placeOf(pattern ? rangeOf(pattern) : layout.element.startTag) };
}
