import { isSection } from '../../config/tags';
import { descendants } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import {
  CONSOLE_XML,
  consoleConfig,
  log4netXml,
  rootXml,
  SECTION_DECLARATION_XML,
  xmlElement,
} from '../framework/example-configs';
import { defineRule, type Advice } from '../framework/rule';

function advise({ configuration, repairs }: RuleContext): Advice {
  const later = descendants(configuration.document.root).filter(isSection).slice(1);
  // Removing an element that is nested in the first would remove what the user meant the first to hold.
  const areSeparate = later.every(({ parent }) => !parent || !isSection(parent));
  return {
    advice: 'Merge them into one.',
    fixes: [areSeparate && repairs.remove('Keep only the first', ...later.map((element) => ({ element })))],
  };
}

export const severalLog4netElements = defineRule({
  code: 'several-log4net-elements',
  topic: 'document',
  severity: 'error',
  summary: 'log4net refuses a file with more than one `<log4net>`.',
  explanation:
    'log4net searches the whole file for `<log4net>` elements. When it finds more than one, it uses none of them, ' +
    'so the application logs nothing. This often follows a merge, or pasting a sample together with its outer ' +
    'element. Put all appenders and loggers into one element.',
  examples: {
    faulty: xmlElement(
      'configuration',
      SECTION_DECLARATION_XML,
      log4netXml(CONSOLE_XML),
      log4netXml(rootXml('Console')),
    ),
    sound: xmlElement('configuration', SECTION_DECLARATION_XML, consoleConfig()),
  },
  advise,
});
