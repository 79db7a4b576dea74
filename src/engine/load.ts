import type { Host } from '../config/host';
import type { Configuration } from '../config/model';
import { readConfiguration } from '../config/read';
import { parseXml } from '../xml/parse';
import type { XmlDocument } from '../xml/tree';
import { resolveHost } from './host';
import type { HostSettings } from './scenario';

/** A config as it runs on a host. */
export interface Side {
  configuration: Configuration;
  host: Host;
}

export function sideOf(document: XmlDocument, settings: HostSettings | undefined): Side {
  const host = resolveHost(settings, document);
  return { host, configuration: readConfiguration(document, host) };
}

/** Undefined for a text that is not well formed. */
export function readSide(text: string, settings: HostSettings | undefined): Side | undefined {
  const parsed = parseXml(text);
  return parsed.ok ? sideOf(parsed.document, settings) : undefined;
}
