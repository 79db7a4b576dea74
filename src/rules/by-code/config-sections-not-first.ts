import { sectionListOf } from '../../config/application-sections';
import { reorderElements } from '../../xml/splice-elements';
import { childElements } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, SECTION_DECLARATION_XML, xmlElement } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';

function* check({ configuration, repairs }: RuleContext): Iterable<Finding> {
  const { root } = configuration.document;
  if (root.name !== 'configuration') return;
  const children = childElements(root);
  const declarations = sectionListOf(root);
  if (!declarations || declarations === children[0]) return;
  const order = [declarations, ...children.filter((child) => child !== declarations)];
  yield {
    message: `<configSections> comes after <${children[0]?.name}>, so .NET Framework refuses the whole application config. Move it to the top.`,
    range: declarations.nameRange,
    fixes: [safe(repairs.custom('Move it to the top', (draft) => reorderElements(draft, children, order)))],
  };
}

export const configSectionsNotFirst = defineRule({
  code: 'config-sections-not-first',
  topic: 'document',
  severity: 'warning',
  summary: '.NET Framework refuses an application config unless `<configSections>` comes first.',
  explanation:
    'System.Configuration reads an App.config or Web.config before log4net sees it, and it requires ' +
    '`<configSections>` to be the first child of `<configuration>`. Otherwise it throws a ' +
    '`ConfigurationErrorsException`, and no section of the file can be read.',
  examples: {
    faulty: xmlElement('configuration', '<appSettings />', SECTION_DECLARATION_XML, consoleConfig()),
    sound: xmlElement('configuration', SECTION_DECLARATION_XML, '<appSettings />', consoleConfig()),
  },
  check,
});
