import { parseXml } from '../xml/parse';
import { descendants } from '../xml/tree';

/** API documentation and project files may quote a config, or name a property so. */
const NOT_CONFIGS = ['doc', 'Project'];

/** Whether a file that mentions log4net is a config. XML that is not well formed counts as one, so that it is reported. */
export function looksLikeConfig(text: string): boolean {
  const parsed = parseXml(text);
  if (!parsed.ok) return /^\s*<|<(log4net|configuration)\b/i.test(text);
  const { root } = parsed.document;
  return !NOT_CONFIGS.includes(root.name) && [root, ...descendants(root)].some(({ name }) => /^log4net$/i.test(name));
}
