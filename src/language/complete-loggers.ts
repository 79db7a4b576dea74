import { lineage } from '../config/lookup';
import type { LoggerFact } from '../project/model';
import { fileNameOf } from '../text/describe-place';
import { count } from '../text/phrase';
import type { Completion } from './completion';

/** The project's loggers with their files and lines, and the namespaces above them with their counts. */
export function loggerOffers(loggers: readonly LoggerFact[]): Pick<Completion, 'label' | 'kind' | 'detail' | 'help'>[] {
  const origins = new Map(loggers.map(({ name, origin }) => [name, origin]));
  const counts = new Map<string, number>();
  for (const name of [...origins.keys()].flatMap(lineage)) {
    if (name !== null) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts.keys()].sort().map((label) => {
    const origin = origins.get(label);
    if (!origin) return { label, kind: 'value', detail: count(counts.get(label) ?? 0, 'logger') };
    const place = `${origin.file}:${origin.line}`;
    return { label, kind: 'value', detail: fileNameOf(place), help: `From ${place}.` };
  });
}
