import { idOf, type AppenderId } from '../../config/lookup';
import { planAdding, planNewConfig, type PastePlan } from '../../editing/paste/plan';
import { repairPaste } from '../../editing/paste/repair';
import { readSnippet } from '../../editing/paste/snippet';
import type { Repaired } from '../../editing/paste/unwrap';
import { loadOrThrow, tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { REPAIR_FIRST } from '../../text/messages';

export { repairInPlace } from '../../editing/paste/repair';

export interface Pasted extends Repaired {
  /** `other` has nothing of log4net's, or is still not well formed. */
  kind: 'config' | 'snippet' | 'other';
  /** Whether the user has to say which appender gets it. */
  needsAppender: boolean;
}

/** Repairs a pasted text, and says what it holds. */
export function understand(pasted: string): Pasted {
  const repaired = repairPaste(pasted);
  const snippet = readSnippet(repaired.text);
  if (!snippet) return { ...repaired, kind: 'other', needsAppender: false };
  const needsAppender = snippet.parts.appender.length > 0 && !snippet.hasAppender;
  return { ...repaired, kind: snippet.isWholeConfig ? 'config' : 'snippet', needsAppender };
}

const NO_SNIPPET: PastePlan = { ok: false, reason: 'The text holds no well-formed part of a log4net config.' };

/** The appenders that a pasted filter or layout can go to. */
export function appenders(text: string, settings: HostSettings | undefined): Required<AppenderId>[] {
  const configuration = tryLoad(text, settings)?.configuration;
  return configuration?.appenders.map((appender) => idOf(configuration, appender)) ?? [];
}

/** The config `text` with a repaired paste added to it. */
export function add(
  text: string,
  repaired: string,
  target: AppenderId | undefined,
  settings: HostSettings | undefined,
): PastePlan {
  const config = tryLoad(text, settings);
  if (!config) return { ok: false, reason: REPAIR_FIRST };
  const snippet = readSnippet(repaired);
  return snippet ? planAdding(config, snippet, target) : NO_SNIPPET;
}

/** A repaired paste as a config of its own. */
export function asNew(repaired: string, settings: HostSettings | undefined): PastePlan {
  const snippet = readSnippet(repaired);
  if (!snippet) return NO_SNIPPET;
  const { host } = loadOrThrow(snippet.isWholeConfig ? repaired : '<log4net />', settings);
  return planNewConfig(repaired, snippet, host);
}
