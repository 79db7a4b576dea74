import type { Target } from '../../catalog/target';
import type { Host } from '../../config/host';
import type { Configuration } from '../../config/model';
import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import type { Scenario } from '../../engine/scenario';
import { parseConfigFile } from '../config-file';
import type { Input } from '../input';
import { InputError } from '../outcome';

export interface Loaded {
  name: string;
  text: string;
  configuration: Configuration;
  host: Host;
}

/** For the commands that have no answer without a config: XML that is not well formed is an unreadable file. */
export function load(input: Input, scenario: Scenario | undefined, target: Partial<Target>): Loaded {
  const file = parseConfigFile(input);
  const { name, text } = file;
  if (!file.ok) throw new InputError(file.complaint);
  const host = resolveHost({ ...scenario?.host, ...target }, file.document);
  return { name, text, host, configuration: readConfiguration(file.document, host) };
}
