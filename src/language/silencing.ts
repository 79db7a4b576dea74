import type { Diagnostic } from '../rules/diagnostic';
import type { Fix } from '../rules/framework/fix';
import { canSilence, silencing } from '../rules/silence';
import { parseXml } from '../xml/parse';

/** The fix that writes the comment which turns a diagnostic off, where there is such a comment. */
export function silencingFixes(text: string, diagnostic: Diagnostic): Fix[] {
  const parsed = canSilence(diagnostic.code) && !diagnostic.elsewhere ? parseXml(text) : undefined;
  return parsed?.ok ? [silencing(text, parsed.document, diagnostic)] : [];
}
