import type { Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { AppenderId } from '../../config/lookup';
import type { Configuration, LoadedConfig } from '../../config/model';
import { listOf } from '../../text/phrase';
import { UnwritableError } from '../../xml/splice-values';
import { Draft, Refusal } from '../draft';
import { addSnippet } from './add';
import { newConfig } from './new-config';
import type { Snippet } from './snippet';

export type PastePlan =
  /** `notes` say what was decided for the user, and `faults` what log4net will newly complain of. */
  { ok: true; text: string; notes: string[]; faults: string[] } | { ok: false; reason: string };

const faultsOf = ({ notices }: Configuration): string[] =>
  notices.flatMap(({ severity, message }) => (severity === 'error' || severity === 'warning' ? message : []));

function plan(work: () => { draft: Draft; notes: string[] }, knownFaults: string[] = []): PastePlan {
  try {
    const { draft, notes } = work();
    const faults = new Set(faultsOf(draft.configuration).filter((fault) => !knownFaults.includes(fault)));
    return { ok: true, text: draft.text, notes, faults: [...faults] };
  } catch (error) {
    if (error instanceof Refusal || error instanceof UnwritableError || error instanceof LimitError)
      return { ok: false, reason: error.message };
    throw error;
  }
}

/** Names what adding does not take over, because it would change more of the config than was pasted. */
function describeNotCopied({ others, sectionAttributes }: Snippet): string[] {
  const elements = others.map(({ name }) => `<${name}>`);
  const attributes = sectionAttributes.map(({ name, value }) => `${name}="${value}" of <log4net>`);
  const all = [...new Set([...elements, ...attributes])];
  return all.length > 0 ? [`Not copied: ${listOf(all)}. A new config would keep that.`] : [];
}

export function planAdding(
  { text, configuration, host }: LoadedConfig,
  snippet: Snippet,
  target?: AppenderId,
): PastePlan {
  return plan(() => {
    if (configuration.notices.some(({ code }) => code === 'several-log4net-elements'))
      throw new Refusal('The file has several <log4net> elements. Remove all but one in the XML first.');
    const draft = new Draft(text, configuration, host, true);
    return { draft, notes: [...addSnippet(draft, snippet, target), ...describeNotCopied(snippet)] };
  }, faultsOf(configuration));
}

export const planNewConfig = (text: string, snippet: Snippet, host: Host): PastePlan =>
  plan(() => newConfig(text, snippet, host));
