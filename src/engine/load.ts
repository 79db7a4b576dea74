import type { LoadedConfig } from '../config/model';
import { parseConfig } from '../config/parse-config';
import { readConfiguration } from '../config/read';
import type { XmlError } from '../xml/parse';
import { resolveHost } from './host';
import type { HostSettings } from './scenario';

export type LoadResult = { ok: true; config: LoadedConfig } | { ok: false; error: XmlError };

/**
 * Reads a config as log4net would. What `settings` leaves out gets its fixed default. A config that log4net complains
 * about still loads; only XML that is not well formed, or is too large, does not. Throws a LimitError when the config
 * would build more objects than the studio follows.
 */
export function load(text: string, settings?: HostSettings): LoadResult {
  const parsed = parseConfig(text, (document) => resolveHost(settings, document));
  if (!parsed.ok) return parsed;
  const host = resolveHost(settings, parsed.document);
  return { ok: true, config: { text, host, configuration: readConfiguration(parsed.document, host) } };
}

/** Like `load`, for a caller that has no use for the reason why the XML cannot be read. */
export function tryLoad(text: string, settings?: HostSettings): LoadedConfig | undefined {
  const result = load(text, settings);
  return result.ok ? result.config : undefined;
}

/** Like `load`, for a text that is known to be well formed. Throws when it is not. */
export function loadOrThrow(text: string, settings?: HostSettings): LoadedConfig {
  const result = load(text, settings);
  if (!result.ok) throw new Error(result.error.message);
  return result.config;
}

/** Reads another text on the very host of `config`, so that nothing is guessed anew from that text. */
export function loadOnSameHost({ host }: LoadedConfig, text: string): LoadedConfig | undefined {
  const parsed = parseConfig(text, () => host);
  return parsed.ok ? { text, host, configuration: readConfiguration(parsed.document, host) } : undefined;
}
