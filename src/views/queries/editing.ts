import { loadInForce } from '../environments/in-force';
import { planInBase } from '../environments/base-edits';
import type { PageHost } from '../environments/model';
import type { Intent } from '../../editing/intent';
import { planEdit, type Plan } from '../../editing/plan';
import { loadOrThrow, tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { REPAIR_FIRST } from '../../text/messages';
import { additionsTo, type Additions } from '../forms/additions';

/** What Add offers. A text that cannot be read gets the offers for an empty config, and `plan` then says why not. */
export function additions(text: string, settings: HostSettings | undefined): Additions {
  return additionsTo(loadInForce(text, settings) ?? loadOrThrow('<log4net />', settings));
}

/** The text edits that carry out an intent, or the reason why there are none. */
export function plan(text: string, intent: Intent, settings: PageHost | undefined): Plan {
  const config = tryLoad(text, settings);
  if (!config) return { ok: false, reason: REPAIR_FIRST };
  return settings?.environment ? planInBase(config, settings.environment, intent) : planEdit(config, intent);
}
