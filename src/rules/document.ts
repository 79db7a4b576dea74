import { attributeText } from '../config/elements';
import { declareSection } from '../editing/section';
import { declaredEncodingProblem } from '../xml/file-encoding';
import { reorderElements } from '../xml/splice-elements';
import { childElements } from '../xml/tree';
import type { Finding } from './diagnostic';
import { safe } from './repairs';
import type { Scope } from './scope';

const APPLICATION_CONFIG = /(^|[\\/])(app|web)\.config$|\.(exe|dll)\.config$/i;

/** The rules of System.Configuration, which reads an App.config or Web.config before log4net does. */
export function* applicationConfig({ configuration, fileName, repairs }: Scope): Iterable<Finding> {
  const {
    document: { root },
    section,
  } = configuration;
  if (root.name !== 'configuration') return;
  const children = childElements(root);
  const list = children.find(({ name }) => name === 'configSections');
  if (list && list !== children[0]) {
    const order = [list, ...children.filter((child) => child !== list)];
    yield {
      code: 'config-sections-not-first',
      message: `<configSections> comes after <${children[0]?.name}>, so .NET Framework refuses the whole application config. Move it to the top.`,
      range: list.nameRange,
      fixes: [safe(repairs.custom('Move it to the top', (draft) => reorderElements(draft, children, order)))],
    };
  }
  const declared = list && childElements(list).some((entry) => attributeText(entry, 'name') === 'log4net');
  if (section?.parent !== root || declared || (children.length === 1 && !APPLICATION_CONFIG.test(fileName))) return;
  yield {
    code: 'section-not-declared',
    message:
      '<configSections> does not declare log4net, so .NET Framework refuses this file as an App.config or Web.config. Declare the section, unless log4net reads the file directly.',
    range: section.nameRange,
    fixes: [safe(repairs.custom('Declare the section', (draft) => void declareSection(draft)))],
  };
}

export function* declaredEncoding({ text, host }: Scope): Iterable<Finding> {
  const problem = declaredEncodingProblem(text, host);
  if (problem) yield { code: 'unreadable-encoding', message: problem.message, range: problem.range };
}
