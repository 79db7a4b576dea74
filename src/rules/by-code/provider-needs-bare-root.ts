import { doubtAbout, type StartCall } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import { childElements, type XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { hostedExample } from '../shared/provider';

/** With any of these options, the provider leaves the file to log4net or to the application. `?` is an unknown one. */
const OTHER_WAYS = ['Watch', 'UseWebOrAppConfig', 'ExternalConfigurationSetup', '?'];

const parsesFileItself = ({ kind, watch, isComputed, options = {} }: StartCall): boolean =>
  kind === 'provider' && !watch && !isComputed && OTHER_WAYS.every((name) => (options[name] ?? 'false') === 'false');

/** The root may go only if it holds nothing else of use. */
function unwrap({ text, repairs }: RuleContext, root: XmlElement, section: XmlElement): Fix | false {
  const indent = /[ \t]*$/.exec(text.slice(root.startTag.end, section.range.start))?.[0] ?? '';
  const bare = text.slice(section.range.start, section.range.end).replaceAll(`\n${indent}`, '\n');
  return (
    childElements(root).every((child) => child === section || child.localName === 'configSections') &&
    repairs.custom('Make <log4net> the root', () => [{ ...root.range, text: bare }])
  );
}

function* checkSurroundings(context: RuleContext, { project, config }: Surroundings): Iterable<Finding> {
  const { section, document } = context.configuration;
  const { root } = document;
  const start = project?.readings.find((one) => one.config === config && parsesFileItself(one.start))?.start;
  if (!project || !start || !section || root.localName === 'log4net') return;
  const isOnlyWay = project.starts.every(parsesFileItself) && !doubtAbout(project, 'start');
  const effect = isOnlyWay ? 'so nothing is logged' : 'so the file counts only if something else loads it';
  yield {
    severity: isOnlyWay ? 'error' : 'hint',
    message: `AddLog4Net in ${start.origin.file}, line ${start.origin.line}, hands log4net the root element, and log4net refuses <${root.name}>, ${effect}. Make <log4net> the root, or pass watch: true.`,
    range: root.nameRange,
    fixes: [unwrap(context, root, section)],
  };
}

export const providerNeedsBareRoot = defineRule({
  code: 'provider-needs-bare-root',
  topic: 'project',
  severity: 'error',
  summary: '`AddLog4Net` reads a file whose root is not `<log4net>`.',
  explanation:
    'XmlConfigurator looks for `<log4net>` anywhere in a file. `AddLog4Net` parses the file itself and hands log4net ' +
    'the root element, which log4net refuses unless it is `<log4net>`. With `watch: true` the provider leaves the file ' +
    'to XmlConfigurator, and any root will do. See [ASP.NET Core](../aspnet-core.md).',
  examples: {
    faulty: xmlElement('configuration', consoleConfig()),
    sound: consoleConfig(),
    around: { faulty: hostedExample(), sound: hostedExample() },
  },
  checkSurroundings,
});
