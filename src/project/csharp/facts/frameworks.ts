import { placeOf, type Site } from '../meaning/code-base';
import { declarationsOf } from '../meaning/declarations';
import type { Evaluator } from '../meaning/evaluator';
import { text } from '../meaning/values';
import { textOf } from '../outline/source-file';
import { accessOf, ancestors, callOf, createdType, descendants, field, type Argument, type Call } from '../syntax';
import type { Collector } from './collector';
import { addStart, addStartWithFile } from './start-file';

/** The words without which a member neither builds a configuration itself nor has a framework start log4net. */
export const FRAMEWORK_WORDS =
  /\b(?:Configured\s*=|(?:AddAppender|GetAppenders|SetConnectionString)\b|I(?:Xml|Basic)RepositoryConfigurator\b|XmlHierarchyConfigurator\b|log4net\.Config\.\w+[",]|LoggerImplementation\b)|Log4[nN]et\w*\s*[(<>]|Log4[nN]et\w*\.\w+\(|[lL]og4[nN]et[\w.]*\.(?:config|xml)"/g;

/** The methods that are known to take a config's name without starting log4net, or whose start is read elsewhere. */
const TAKES_NAME =
  /^(Configure(AndWatch)?|AddLog4Net|WithConfig|Combine|Join|Concat|Format|MapPath|Exists|Load|Get\w+|Open\w*|Read\w+|Write\w*|Debug|Info|Warn|Error|Fatal)$/;

const BUILDS_A_PART = 'The code builds a part of the configuration itself.';

/** Castle's logging facility, also as ABP sets it up. It reads log4net.config unless it is told otherwise. */
function readFacility(evaluator: Evaluator, site: Site, call: Call, out: Collector): void {
  const chain = ancestors(site.node).flatMap((node) => callOf(node) ?? []);
  if (chain.some(({ name }) => name === 'ConfiguredExternally')) return;
  if (chain.some(({ name }) => name === 'WithAppConfig')) return addStart(out, site, { kind: 'other' });
  const file = (chain.find(({ name }) => name === 'WithConfig') ?? call).given[0]?.value;
  const values = file ? evaluator.valuesOf({ ...site, node: file }) : [text('log4net.config')];
  addStartWithFile(out, site, { kind: 'other' }, values, 'base-directory');
}

/** The name of what a node calls or makes, if that has log4net in it and belongs to a package. */
function adapterOf({ code }: Evaluator, site: Site): string | undefined {
  const { node, member } = site;
  const call = callOf(node);

  const isForeign = (type = ''): boolean =>
    /^[\w.]*Log4net\w*$/i.test(type) && !/^log4net$|Log4NetProvider/.test(type) && !code.resolve(type, member);
  const first =
    call?.receiver && descendants(call.receiver).find((it) => it.type === 'identifier' && it.start === node.start);
  const isVariable = first && declarationsOf(code, { node: first, member }).length > 0;
  const type = [createdType(node), isVariable ? '' : call?.receiver?.text, ...(call?.typeArguments ?? [])].find(
    isForeign,
  );
  if (type || !call || !/log4net/i.test(call.name) || call.name === 'AddLog4Net') return type;
  const isOwn = declarationsOf(code, { node: field(node, 'function') ?? node, member }).length > 0;
  return isOwn || code.typesExtendedBy(call.name, member.file).length > 0 ? undefined : call.name;
}

/** Whether a call attaches an appender, or gives one its connection string. */
function changesAppenders({ name }: Call, { member }: Site): boolean {
  if (name === 'GetAppenders') return /\.\s*ConnectionString\s*=[^=]/.test(textOf(member));
  return name === 'AddAppender' || (name === 'SetConnectionString' && /log4net/i.test(member.file.text));
}

/** Whether a call hands the name of a config to a method whose code is not in the folder. */
function handsConfigOn({ code }: Evaluator, { node, member }: Site, call: Call): boolean {
  const isConfigName = ({ value }: Argument): boolean => /^@?"[^"]*log4net[\w.]*\.(config|xml)"$/i.test(value.text);
  if (TAKES_NAME.test(call.name) || !call.given.some(isConfigName)) return false;
  return declarationsOf(code, { node: field(node, 'function') ?? node, member }).length === 0;
}

/** Reads a node that may start log4net in another way than through a configurator or the provider. */
export function readFramework(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const call = callOf(node);
  const doubt = (reason: string): void => out.doubt(placeOf(site), 'start', reason);
  const knowsLog4net = (): boolean =>
    member.file.text.includes('log4net') ||
    evaluator.code.usingsOf(member.file).some(({ target }) => target.startsWith('log4net'));

  if (call && changesAppenders(call, site)) out.doubt(placeOf(site), 'appenders', BUILDS_A_PART);

  if (node.type === 'assignment_expression' && accessOf(field(node, 'left'))?.name === 'Configured') {
    if (field(node, 'right')?.text !== 'false' && knowsLog4net()) addStart(out, site, { kind: 'other' });
  } else if (
    call?.name === 'AddAppender' ||
    (node.type === 'identifier' && /^(I\w+Repository|XmlHierarchy)Configurator$/.test(node.text))
  ) {
    if (knowsLog4net()) doubt(BUILDS_A_PART);
  } else if (node.type === 'string_literal' && /^"log4net\.Config\.\w+Configurator/.test(node.text)) {
    doubt('The code names a configurator in a string, and may call it through reflection.');
  } else if (accessOf(node) && /\bLoggerImplementation\.(Extended)?Log4net$/.test(node.text)) {
    addStart(out, site, { kind: 'other', isComputed: true });
  } else {
    const adapter = adapterOf(evaluator, site);
    if (!adapter && call && handsConfigOn(evaluator, site, call))
      doubt(`${call.name} is given the name of a config, and may start log4net.`);
    if (!adapter) return;
    const isFacility = ancestors(node).some((it) => callOf(it)?.typeArguments[0]?.endsWith('LoggingFacility'));
    const file = call?.name === 'UseLog4Net' ? call.given[0]?.value : undefined;
    if (call && isFacility) readFacility(evaluator, site, call, out);
    // Topshelf looks for the file beside the application.
    else if (file && member.file.text.includes('Topshelf')) {
      addStartWithFile(out, site, { kind: 'other' }, evaluator.valuesOf({ node: file, member }), 'base-directory');
    } else doubt(`${adapter} may start log4net.`);
    out.doubt(placeOf(site), 'loggers', `${adapter} lets a framework ask for loggers of its own.`);
  }
}
