import type { CodeFilter } from '../../model';
import { placeOf, type Site } from '../meaning/code-base';
import { assignedTo, declarationsOf, declaredType, usesOf } from '../meaning/declarations';
import type { Evaluator } from '../meaning/evaluator';
import { soleLiteral, text, UNKNOWN, type Value } from '../meaning/values';
import { isConditional, textOf } from '../outline/source-file';
import {
  accessOf,
  ancestors,
  argumentFor,
  argumentsOf,
  callOf,
  childOfType,
  createdType,
  field,
  isFunction,
  type Call,
  type Syntax,
} from '../syntax';
import type { Collector } from './collector';
import { addStart, addStartWithFile } from './start-file';

/** The words without which a member neither adds the provider nor filters for it. */
export const PROVIDER_WORDS =
  /\b(?:AddLog4Net|Log4NetProvider|SetMinimumLevel|AddFilter|ClearProviders|LoggerFilterOptions|AddJsonFile|UseSerilog|UseNLog)\b/g;

/** The value of an option that is set to something other than a literal. */
const COMPUTED_OPTION = '?';
const FILE = 'Log4NetConfigFileName';

/** The values of the options that the code sets, by their C# names. */
type Options = Map<string, Value[]>;

function isInBranch(node: Syntax): boolean {
  return ancestors(node).some(({ type }) => /^(if_statement|switch_\w+|conditional_expression)$/.test(type));
}

/** Reads `(file, watch)`, which AddLog4Net and the constructors all take. */
function fromArguments(evaluator: Evaluator, { node, member }: Site): Options {
  const given = argumentsOf(node);
  const file = argumentFor(given, 0, 'log4NetConfigFile') ?? argumentFor(given, 0, 'log4NetConfigFileName');
  const watch = argumentFor(given, 1, 'watch');
  const options: Options = new Map();
  if (file) options.set(FILE, evaluator.valuesOf({ node: file, member }));
  if (watch) options.set('Watch', evaluator.valuesOf({ node: watch, member }));
  return options;
}

function assign(evaluator: Evaluator, options: Options, { node, member }: Site): void {
  const [name, value] = [accessOf(field(node, 'left'))?.name, field(node, 'right')];
  if (name && value) options.set(name, evaluator.valuesOf({ node: value, member }));
}

/** Reads a Log4NetProviderOptions that is made in place or in a variable. It gives nothing for any other expression. */
function fromObject(evaluator: Evaluator, site: Site, isInVariable = false): Options | undefined {
  const { node, member } = site;
  if (node.type === 'implicit_object_creation_expression' || createdType(node)?.endsWith('Log4NetProviderOptions')) {
    const options = fromArguments(evaluator, site);
    for (const it of childOfType(node, 'initializer_expression')?.children ?? [])
      assign(evaluator, options, { node: it, member });
    return options;
  }
  const [variable] = isInVariable ? [] : declarationsOf(evaluator.code, site);
  const [value, ...others] = variable ? assignedTo(evaluator.code, variable) : [];
  const options = value && others.length === 0 ? fromObject(evaluator, value, true) : undefined;
  if (!variable || !options) return undefined;
  for (const use of usesOf(evaluator.code, variable)) {
    const { parent } = use.node;
    const call = parent?.type === 'argument' ? parent.parent?.parent : undefined;
    // Whatever else is handed the options, such as `Bind`, may change them.
    if (call && !/AddLog4Net$|Log4NetProvider$/.test(callOf(call)?.name ?? createdType(call) ?? '')) return undefined;
    const name = parent && accessOf(parent)?.name;
    if (!name) continue;
    if (parent.field === 'left' && parent.parent && !isInBranch(parent))
      assign(evaluator, options, { ...use, node: parent.parent });
    else if (parent.field === 'left' || name === 'PropertyOverrides') options.set(name, [UNKNOWN]);
  }
  return options;
}

/** Whether the first argument of a call shows that it is a string. */
function isGivenText({ code }: Evaluator, site: Site): boolean {
  const node = argumentsOf(site.node)[0]?.value;
  if (!node) return false;
  const isDeclaredText = declarationsOf(code, { ...site, node }).some((it) => /^[sS]tring\??$/.test(declaredType(it)));
  return (
    isDeclaredText ||
    /^(binary|interpolated_string|element_access)_expression$/.test(node.type) ||
    /^Path\./.test(node.text)
  );
}

function addProvider(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const [first, second] = argumentsOf(node);
  const options =
    (first && !second && fromObject(evaluator, { node: first.value, member })) || fromArguments(evaluator, site);
  const literals = Object.fromEntries(
    [...options].map(([name, values]) => [name, soleLiteral(values) ?? COMPUTED_OPTION]),
  );
  // The file has its own field, where the directories in its path are told apart.
  if (literals[FILE]?.includes('<')) literals[FILE] = COMPUTED_OPTION;
  // An argument that is neither a file's name nor readable options may be options with any values.
  const isUnread =
    !second && options.get(FILE)?.some(({ kind }) => kind === 'unknown') && !isGivenText(evaluator, site);
  if (isUnread && options.size === 1) literals[COMPUTED_OPTION] = COMPUTED_OPTION;
  const start = {
    kind: 'provider',
    options: literals,
    ...(!isUnread && literals.Watch !== COMPUTED_OPTION && { watch: literals.Watch === 'true' }),
  } as const;
  const switches = [literals.UseWebOrAppConfig, literals.ExternalConfigurationSetup];
  if (switches.includes('true')) addStart(out, site, start);
  else
    addStartWithFile(
      out,
      site,
      start,
      switches.includes(COMPUTED_OPTION) ? [UNKNOWN] : (options.get(FILE) ?? [text('log4net.config')]),
      'base-directory',
    );

  const code = textOf(member);
  if (
    /LoggerFactory\s*\.\s*Create\b|new\s+(ServiceCollection|LoggerFactory|(Web)?HostBuilder)\b/.test(code) &&
    !/AddConfiguration/.test(code)
  ) {
    out.doubt(
      placeOf(site),
      'filters',
      'The code builds its own logging, which may not read the filters of appsettings.json.',
    );
  }
}

function levelOf(evaluator: Evaluator, site: Site, isInVariable = false): string | undefined {
  const level = /\bLogLevel\s*\.\s*(Trace|Debug|Information|Warning|Error|Critical|None)$/.exec(
    accessOf(site.node) ? site.node.text : '',
  );
  if (level || isInVariable) return level?.[1];
  const [value, ...others] = declarationsOf(evaluator.code, site).flatMap((it) =>
    it.node.type === 'parameter' ? [undefined] : assignedTo(evaluator.code, it),
  );
  return value && others.length === 0 ? levelOf(evaluator, value, true) : undefined;
}

function filterOf(
  evaluator: Evaluator,
  { member }: Site,
  { name, given, typeArguments }: Call,
): Omit<CodeFilter, 'origin'> | undefined {
  const isRule = name === 'AddFilter';
  const [categoryNode, levelNode] = [argumentFor(given, 0, 'category'), argumentFor(given, Number(isRule), 'level')];
  const level = levelNode && levelOf(evaluator, { node: levelNode, member });
  if (!level) return undefined;
  if (!isRule) return { kind: 'minimum', level };
  const rule = { kind: 'rule', level, ...(typeArguments.length > 0 && { forProvider: true }) } as const;
  if (categoryNode?.type === 'null_literal') return rule;
  const category = categoryNode && soleLiteral(evaluator.valuesOf({ node: categoryNode, member }));
  return category === undefined ? undefined : { ...rule, category };
}

function readFilter(evaluator: Evaluator, site: Site, call: Call, out: Collector): void {
  const [provider] = call.typeArguments;
  if (provider && !provider.endsWith('Log4NetProvider')) return;
  // log4net's appenders, and much else, have an AddFilter too.
  const isOfLogging =
    call.given.some(({ value }) => isFunction(value)) || /[lL]evel/.test(call.given[1]?.value.text ?? '');
  if (
    call.name === 'AddFilter' &&
    !(isOfLogging && /logging|LogLevel|Logger(Factory|Filter)/i.test(textOf(site.member)))
  )
    return;
  const ownFactory = ancestors(site.node).find((it) =>
    /\bLoggerFactory\s*\.\s*Create$/.test(field(it, 'function')?.text ?? ''),
  );
  if (ownFactory && !ownFactory.text.includes('Log4Net')) return;

  const place = placeOf({ ...site, node: field(field(site.node, 'function'), 'name') ?? site.node });
  const filter = filterOf(evaluator, site, call);
  if (!filter) out.doubt(place, 'filters', `What this ${call.name} lets through is known only when the code runs.`);
  else if (isInBranch(site.node) || isConditional(place))
    out.doubt(place, 'filters', `This ${call.name} is called only under a condition.`);
  else out.filter(place, filter);
}

/** The projects may declare an AddLog4Net of their own. Its body then tells how log4net starts, and may call the package's. */
function isOfProviderPackage({ code }: Evaluator, { node, member }: Site, { receiver }: Call): boolean {
  const extended = code.typesExtendedBy('AddLog4Net', member.file);
  if (/services$/i.test(receiver?.text ?? '') || extended.some((type) => /ILogg(ingBuilder|erFactory)$/.test(type)))
    return false;
  const isInOwn = ancestors(node).some((it) => field(it, 'name')?.text === 'AddLog4Net');
  return extended.length === 0 || isInOwn || /logg/i.test(receiver?.text ?? '');
}

/** Reads a node that may add log4net to Microsoft.Extensions.Logging, or set one of its filters. */
export function readProvider(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const { code } = evaluator;
  const type = createdType(node);
  if (
    type?.endsWith('Log4NetProvider') &&
    !code.resolve(type, member) &&
    code.isLibraryType(type, member, 'Microsoft.Extensions.Logging.Log4NetProvider')
  ) {
    return addProvider(evaluator, site, out);
  }
  const call = callOf(node);
  if (call?.name === 'AddLog4Net') {
    if (isOfProviderPackage(evaluator, site, call)) return addProvider(evaluator, site, out);
    out.doubt(placeOf(site), 'start', "This AddLog4Net may be another method than that of the provider's package.");
  } else if (call?.name === 'SetMinimumLevel' || call?.name === 'AddFilter') {
    readFilter(evaluator, site, call, out);
  } else if (call?.name === 'ClearProviders') {
    const before = textOf(member).slice(0, node.start + node.text.length);
    if (before.includes('AddLog4Net'))
      out.doubt(placeOf(site), 'filters', 'ClearProviders follows AddLog4Net, and may remove log4net again.');
  } else if (call?.name === 'UseSerilog' || call?.name === 'UseNLog') {
    out.doubt(placeOf(site), 'filters', `${call.name} may take the place of the host's filters, or of log4net.`);
  } else if (call?.name === 'AddJsonFile') {
    const isUsual = call.given.some(({ value }) => /^[$@]*"appsettings\./i.test(value.text));
    if (!isUsual) out.doubt(placeOf(site), 'filters', 'The code reads another settings file, which may hold filters.');
  } else if (call?.typeArguments.some((it) => it.endsWith('LoggerFilterOptions'))) {
    out.doubt(placeOf(site), 'filters', 'The code changes the filter rules of Microsoft.Extensions.Logging directly.');
  } else if (
    call?.name.includes('Singleton') &&
    call.typeArguments[1]?.endsWith('Log4NetProvider') &&
    call.given.length === 0
  ) {
    if (!code.resolve(call.typeArguments[1], member)) addStart(out, site, { kind: 'provider', isComputed: true });
  }
}
