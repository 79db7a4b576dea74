import { FILE_KEY } from '../analysis/start-up/reads';
import { attributeRange, attributeText } from '../config/elements';
import { appSetting } from '../config/host';
import { ensureSection } from '../editing/section';
import { renameElement } from '../xml/splice-elements';
import { childElements, descendants } from '../xml/tree';
import type { Advice, Finding } from './diagnostic';
import { nearest } from './nearest';
import { safe } from './repairs';
import type { Scope } from './scope';

/** For a file without `<log4net>`. An application's config often leaves logging to another file. */
export function adviseOnSection({ configuration, host, repairs }: Scope): Advice {
  const { root } = configuration.document;
  const [misspelled, another] = descendants(root).filter(({ name }) => nearest(name, ['log4net']));
  if (misspelled && !another) {
    const rename = repairs.custom('Rename it to log4net', () => renameElement(misspelled, 'log4net'));
    return {
      advice: `Write <${misspelled.name}> as <log4net>.`,
      range: misspelled.nameRange,
      fixes: [safe(rename, misspelled.name.toLowerCase() === 'log4net')],
    };
  }
  if (misspelled || root.name !== 'configuration') return { advice: 'Put the appenders and loggers inside one.' };
  const other = appSetting(host, FILE_KEY)?.trim();
  if (other) {
    return {
      message: `The file has no <log4net> element. The appSetting ${FILE_KEY} sends log4net to ${other}: open that file.`,
    };
  }
  return {
    advice: 'If the application reads another file, such as log4net.config, open that. Otherwise add the section here.',
    fixes: [repairs.custom('Add the section', (draft) => void ensureSection(draft))],
  };
}

export function* sectionKeptElsewhere({ configuration: { section } }: Scope): Iterable<Finding> {
  if (!section?.parent || childElements(section).length > 0) return;
  const source = attributeText(section, 'configSource');
  if (!source) return;
  yield {
    code: 'section-kept-elsewhere',
    message: `The section is kept in ${source}, so this file has no appenders or loggers to show. Open that file.`,
    range: attributeRange(section, 'configSource'),
  };
}
