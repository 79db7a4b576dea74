import type { Surroundings } from '../../project/surroundings';
import { parseXml } from '../../xml/parse';
import { childElements, type XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import {
  consoleConfig,
  COPIED_CONFIG_XML,
  programFiles,
  SECTION_DECLARATION_XML,
  xmlElement,
} from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';

/** Takes away the element around the section, if it holds nothing else that would be lost. */
function unwrapping(root: XmlElement): Fix[] {
  const [section, other] = childElements(root);
  if (section?.name !== 'log4net' || other || root.children.some(({ kind }) => kind === 'comment')) return [];
  const edits = [
    { start: root.range.start, end: section.range.start, text: '' },
    { start: section.range.end, end: root.range.end, text: '' },
  ];
  return [{ title: `Remove <${root.name}>`, edits: () => edits }];
}

/** Both the application's config and the file that it names show the fault, since a search may find only one of them. */
function* checkSurroundings({ configuration }: RuleContext, surroundings: Surroundings): Iterable<Finding> {
  const { project, config, texts } = surroundings;
  for (const { isConfigSource, config: file, asked } of project?.readings ?? []) {
    if (!isConfigSource || file === undefined || !asked) continue;
    if (config !== file && config !== asked.origin.file) continue;
    const parsed = config === file ? { ok: true as const, ...configuration } : parseXml(texts[file] ?? '');
    if (!parsed.ok || parsed.document.root.name === 'log4net') continue;
    const { root } = parsed.document;
    const message = `configSource in ${asked.origin.file} names ${file}, whose root is <${root.name}>. System.Configuration refuses that, so log4net stays unconfigured. Make <log4net> the root.`;
    const { startTag } = configuration.section ?? configuration.document.root;
    yield config === file
      ? { message, range: root.nameRange, fixes: unwrapping(root) }
      : { message, range: startTag, elsewhere: { file, at: root.nameRange, fixes: unwrapping(root) } };
  }
}

const AROUND = {
  'App.config': xmlElement('configuration', SECTION_DECLARATION_XML, '<log4net configSource="log4net.config" />'),
  ...programFiles('[assembly: log4net.Config.XmlConfigurator]', COPIED_CONFIG_XML),
};

export const configSourceRoot = defineRule({
  code: 'config-source-root',
  topic: 'project',
  severity: 'error',
  summary: 'The file that `configSource` names must have `<log4net>` as its root.',
  explanation:
    'When log4net reads a file itself, it finds `<log4net>` at any depth. With `configSource`, System.Configuration ' +
    'reads the file, and that takes nothing but the section: any other root makes it throw a ' +
    '`ConfigurationErrorsException`. log4net reports the exception on the console, and stays unconfigured.',
  examples: {
    faulty: xmlElement('configuration', consoleConfig()),
    sound: consoleConfig(),
    around: { faulty: AROUND, sound: AROUND },
  },
  checkSurroundings,
});
