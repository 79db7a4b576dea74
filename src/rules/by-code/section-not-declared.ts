import { isApplicationConfigName } from '../../config/application-config';
import { refusalsOf } from '../../config/application-refusals';
import { declareSection } from '../../editing/section';
import { childElements } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, SECTION_DECLARATION_XML, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { isReadDirectly } from '../shared/readings';

function* check(context: RuleContext): Iterable<Finding> {
  const { configuration, host, fileName, repairs } = context;
  const { root } = configuration.document;
  const section = refusalsOf(root, host.runtime).find(({ kind }) => kind === 'undeclared')?.element;
  if (!section || isReadDirectly(context)) return;
  // Many files that log4net reads directly wrap the section in <configuration>, and hold nothing else.
  if (childElements(root).length === 1 && !isApplicationConfigName(fileName)) return;
  yield {
    message:
      '<configSections> does not declare log4net, so .NET Framework refuses this file as an App.config or Web.config. Declare the section, unless log4net reads the file directly.',
    range: section.nameRange,
    // It is not safe, since a parent Web.config may declare the section already.
    fixes: [repairs.custom('Declare the section', (draft) => void declareSection(draft))],
  };
}

export const sectionNotDeclared = defineRule({
  code: 'section-not-declared',
  topic: 'document',
  severity: 'warning',
  summary: '.NET Framework refuses an App.config or Web.config that does not declare the section.',
  explanation:
    'System.Configuration accepts only the sections that it knows or that `<configSections>` declares. An ' +
    "undeclared `<log4net>` makes it throw a `ConfigurationErrorsException`, which also breaks the application's " +
    'other settings. A separate file that you pass to `XmlConfigurator` needs no declaration.',
  examples: {
    faulty: xmlElement('configuration', '<appSettings />', consoleConfig()),
    sound: xmlElement('configuration', SECTION_DECLARATION_XML, '<appSettings />', consoleConfig()),
  },
  check,
});
