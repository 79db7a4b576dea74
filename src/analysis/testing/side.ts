import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import { parseXml } from '../../xml/parse';

export function sideOf(text: string, settings?: HostSettings) {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  const host = resolveHost(settings, parsed.document);
  return { configuration: readConfiguration(parsed.document, host), host };
}
