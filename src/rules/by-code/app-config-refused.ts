import { isApplicationConfigName, readApplicationConfig } from '../../config/application-config';
import type { Refusal } from '../../config/application-refusals';
import type { Host } from '../../config/host';
import { isSection } from '../../config/tags';
import type { RuleContext } from '../framework/context';
import { consoleConfig, SECTION_DECLARATION_XML, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { isReadDirectly } from '../shared/readings';

/** Some refusals have rules of their own. */
function isNamedElsewhere({ kind, element }: Refusal): boolean {
  return kind === 'sections-not-first' || kind === 'undeclared' || (kind === 'given-twice' && isSection(element));
}

const COST =
  'so System.Configuration refuses this whole file, and hands log4net neither its section nor its appSettings.';

function findingFor({ kind, cause, element }: Refusal, host: Host): Finding {
  const range = element.nameRange;
  if (kind === 'framework-section')
    return {
      severity: host.isRuntimeGuessed ? 'hint' : 'warning',
      range,
      message: `${cause}, ${COST} Remove it, unless this runs on .NET Framework.`,
    };
  if (kind === 'unknown-section')
    return {
      range,
      message: `${cause}, ${COST} Declare or remove it, unless a parent config or machine.config declares it.`,
    };
  return { range, message: `${cause}, ${COST}` };
}

function* check(context: RuleContext): Iterable<Finding> {
  const { configuration, host, fileName } = context;
  const { root } = configuration.document;
  const { refusals, declaration } = readApplicationConfig(root, host.runtime);
  // A file named like log4net.config is read directly, even when it was copied from an App.config.
  const isLikelyOne = declaration !== undefined && !/log[^\\/]*$/i.test(fileName);
  if (isSection(root) || isReadDirectly(context) || !(isApplicationConfigName(fileName) || isLikelyOne)) return;
  // On .NET, a web.config is for IIS alone.
  if (host.runtime === 'net' && /web\.config$/i.test(fileName)) return;
  for (const refusal of refusals) {
    if (!isNamedElsewhere(refusal)) yield findingFor(refusal, host);
  }
}

export const appConfigRefused = defineRule({
  code: 'app-config-refused',
  topic: 'document',
  severity: 'warning',
  summary: 'System.Configuration refuses the whole App.config or Web.config, for a fault outside `<log4net>`.',
  explanation:
    'System.Configuration checks the outline of the whole file before it hands out any section. A section that is ' +
    'undeclared or given twice, a declaration given twice, or a `configSource` beside content makes every use of ' +
    'the file throw a `ConfigurationErrorsException`. log4net swallows that exception and stays unconfigured. The ' +
    'rule passes over a file that is named like log4net.config, since log4net reads that one directly. It was recorded on .NET, ' +
    'and follows the source for .NET Framework.',
  examples: {
    faulty: xmlElement('configuration', SECTION_DECLARATION_XML, '<appSettings />', consoleConfig(), '<appSettings />'),
    sound: xmlElement('configuration', SECTION_DECLARATION_XML, '<appSettings />', consoleConfig()),
  },
  check,
});
