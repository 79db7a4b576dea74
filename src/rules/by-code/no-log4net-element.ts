import { FILE_KEY } from '../../analysis/start-up/reads';
import { appSetting } from '../../config/host';
import { newConfig } from '../../editing/paste/new-config';
import { readSnippet } from '../../editing/paste/snippet';
import { ensureSection, reasonAgainstSection } from '../../editing/section';
import { isSnippetRoot } from '../../editing/snippet-parts';
import { renameElement } from '../../xml/splice-elements';
import { lineEndAt } from '../../xml/style';
import { descendants } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { CONSOLE_XML, consoleConfig, rootXml, xmlElement } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { describeOtherLibrary, otherLibraryOf } from '../shared/other-libraries';

/** Looks for another library's config, a misspelled element, and a sign that logging is configured in another file. */
function advise({ text, configuration, host, repairs }: RuleContext): Advice {
  const { root } = configuration.document;
  const library = otherLibraryOf(text);
  // An application config may hold NLog's section and still use log4net.
  const hasNLogSection = library === 'NLog' && root.name === 'configuration';
  if (library && !hasNLogSection) return { message: describeOtherLibrary(library) };
  const snippet = isSnippetRoot(root) ? readSnippet(text) : undefined;
  if (snippet) {
    const wrap = repairs.custom('Wrap it in a config', () => {
      // The file keeps its own XML declaration, which names the encoding of its bytes.
      const declaration = /^<\?xml\s[^>]*>\s*/;
      const config = newConfig(text, snippet, host).draft.text.replace(declaration, '');
      const start = declaration.exec(text)?.[0].length ?? 0;
      return [{ start, end: text.length, text: config.replaceAll('\n', lineEndAt(text, 0)) }];
    });
    return { advice: `It holds a lone <${root.name}>, which is only a piece of a config.`, fixes: [wrap] };
  }
  const [misspelled, another] = descendants(root).filter(({ name }) => nearest(name, ['log4net']));
  if (misspelled && !another) {
    const rename = repairs.custom('Rename it to log4net', () => renameElement(misspelled, 'log4net'));
    return {
      advice: `Write <${misspelled.name}> as <log4net>.`,
      range: misspelled.nameRange,
      // Renaming a section of an application config would part it from its declaration, and stop the application.
      fixes: [safe(rename, misspelled === root && misspelled.name.toLowerCase() === 'log4net')],
    };
  }
  if (misspelled || reasonAgainstSection(root)) return { advice: 'Put the appenders and loggers inside one.' };
  const other = appSetting(host, FILE_KEY)?.trim();
  if (other) {
    return {
      message: `The file has no <log4net> element. The appSetting ${FILE_KEY} sends log4net to ${other}: open that file.`,
    };
  }
  return {
    advice: `${hasNLogSection ? 'Its <nlog> section is for NLog, another library. ' : ''}If the application reads another file, such as log4net.config, open that. Otherwise add the section here.`,
    fixes: [repairs.custom('Add the section', (draft) => void ensureSection(draft))],
  };
}

export const noLog4netElement = defineRule({
  code: 'no-log4net-element',
  topic: 'document',
  severity: 'error',
  summary: 'There is no `<log4net>`, in lower case, so log4net stays off.',
  explanation:
    '`XmlConfigurator` looks for an element that is named exactly `log4net`. XML names are case-sensitive, so ' +
    '`<Log4Net>` does not count. Without the element log4net has no appenders, and it throws no exception. If ' +
    'this is an App.config and the application reads its logging from another file, check that file instead. ' +
    'A config for NLog, log4j, Log4j 2 or Logback is named as such: log4net reads none of them.',
  examples: { faulty: xmlElement('Log4Net', CONSOLE_XML, rootXml('Console')), sound: consoleConfig() },
  advise,
});
