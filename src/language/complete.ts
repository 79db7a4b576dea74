import type { LoggerFact } from '../project/model';
import { attributeCompletions, elementCompletions, endTagCompletions } from './complete-markup';
import { valueCompletions } from './complete-values';
import type { Completion } from './completion';
import type { ScannedConfig } from './source';
import { spotAt } from './spot';

/**
 * Returns every offer that fits at the cursor. The editor narrows them down by what has been typed. `loggers` are those of
 * the config's project.
 */
export function complete(source: ScannedConfig, offset: number, loggers: readonly LoggerFact[] = []): Completion[] {
  const spot = spotAt(source, offset);
  switch (spot?.kind) {
    case 'value':
      return valueCompletions(source, spot, offset, loggers);
    case 'attribute':
      return attributeCompletions(source, spot.element, spot.range);
    case 'endTag':
      return endTagCompletions(source, spot.element, spot.range);
    case 'name':
      return elementCompletions(source, spot.element.parent, spot.range, spot.element);
    case 'content':
      return elementCompletions(source, spot.element, spot.range);
    default:
      return [];
  }
}
