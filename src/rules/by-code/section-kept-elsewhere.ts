import { attributeRange, attributeText } from '../../config/elements';
import { childElements } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, SECTION_DECLARATION_XML, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

function* check({ configuration: { section }, surroundings }: RuleContext): Iterable<Finding> {
  if (!section?.parent || childElements(section).length > 0) return;
  const source = attributeText(section, 'configSource');
  if (!source) return;
  const reading = surroundings?.project?.readings.find(
    ({ isConfigSource, asked }) => isConfigSource && asked?.origin.file === surroundings.config,
  );
  // There is no file to open, which config-not-found says.
  if (reading?.outcome === 'not-found') return;
  yield {
    message: `The section is kept in ${reading?.config ?? source}, so this file has no appenders or loggers to show. Open that file.`,
    range: attributeRange(section, 'configSource'),
  };
}

export const sectionKeptElsewhere = defineRule({
  code: 'section-kept-elsewhere',
  topic: 'document',
  severity: 'hint',
  summary: '`configSource` names the file that holds the section. That is the one to open.',
  explanation:
    'With `configSource`, System.Configuration reads the section from another file, and the element in the ' +
    'App.config or Web.config stays empty. That is no fault, but this file has nothing to check or to show. Open ' +
    'the file that the attribute names.',
  examples: {
    faulty: xmlElement('configuration', SECTION_DECLARATION_XML, '<log4net configSource="log4net.config" />'),
    sound: consoleConfig(),
  },
  check,
});
