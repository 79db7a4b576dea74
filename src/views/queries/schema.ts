import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import { xsdFor } from '../../language/xsd/xsd';
import { parseXml } from '../../xml/parse';

/** The XSD for what this config runs as. */
export function schemaFor(text: string, host: HostSettings | undefined): string {
  const parsed = parseXml(text);
  return xsdFor(resolveHost(host, parsed.ok ? parsed.document : undefined));
}
