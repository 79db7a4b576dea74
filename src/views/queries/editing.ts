import type { Intent } from '../../editing/intent';
import { planEdit, type Plan } from '../../editing/plan';
import { tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { REPAIR_FIRST } from '../../text/messages';

/** The text edits that carry out an intent, or the reason why there are none. */
export function plan(text: string, intent: Intent, settings: HostSettings | undefined): Plan {
  const config = tryLoad(text, settings);
  return config ? planEdit(config, intent) : { ok: false, reason: REPAIR_FIRST };
}
