import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import * as language from '../../language/language';
import { parseXml } from '../../xml/parse';

export interface LanguageRequest {
  text: string;
  host: HostSettings;
}

let last: { key: string; source: language.ScannedConfig } | undefined;

function sourceOf({ text, host }: LanguageRequest): language.ScannedConfig {
  const key = JSON.stringify(host);
  if (last?.source.text === text && last.key === key) return last.source;
  // The file's own appSettings are part of the host.
  const parsed = text.includes('<appSettings') ? parseXml(text) : undefined;
  last = { key, source: language.readSource(text, resolveHost(host, parsed?.ok ? parsed.document : undefined)) };
  return last.source;
}

function served<Args extends unknown[], Result>(
  answer: (source: language.ScannedConfig, ...args: Args) => Result,
): (request: LanguageRequest, ...args: Args) => Result {
  return (request, ...args) => answer(sourceOf(request), ...args);
}

export const complete = served(language.complete);
export const hover = served(language.hover);
export const findDefinition = served(language.findDefinition);
export const findReferences = served(language.findReferences);
export const prepareRename = served(language.prepareRename);
export const rename = served(language.rename);
export const outline = served(language.outline);
export const patternColours = served(language.patternColours);
