import { type CodeBase, placeOf, type Site } from '../meaning/code-base';
import { declarationsOf } from '../meaning/declarations';
import type { Evaluator } from '../meaning/evaluator';
import { soleLiteral, type Value } from '../meaning/values';
import { accessOf, argumentsOf, field } from '../syntax';
import type { Collector } from './collector';
import { addStart, addStartWithFile } from './start-file';

/** The words without which a member calls no configurator. They are looked for only in files that name one. */
export const CONFIGURATOR_WORDS = /\bConfigure(?:AndWatch)?\b|\[\s*assembly\s*:/g;

function isOneOf(code: CodeBase, spellings: string[], { member }: Site, names: string[]): boolean {
  return spellings.some((spelling) =>
    names.some((name) => code.isLibraryType(spelling, member, `log4net.Config.${name}`)),
  );
}

function readAttribute(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const name = field(node, 'name')?.text ?? '';
  const spellings = [name, `${name}Attribute`];
  // A class of the projects that is named XmlConfigurator is no attribute, so only the long name can hide log4net's.
  const own = evaluator.code.resolve(`${name.replace(/Attribute$/, '')}Attribute`, member);
  if (own && own.namespace !== 'log4net.Config') {
    const bases = evaluator.code.lineOf(own).flatMap((type) => type.bases);
    if (bases.some((base) => base.endsWith('ConfiguratorAttribute')))
      addStart(out, site, { kind: 'other', isComputed: true });
    return;
  }
  if (!isOneOf(evaluator.code, spellings, site, ['XmlConfiguratorAttribute', 'DOMConfiguratorAttribute'])) return;

  const property = (wanted: string): Value[] | undefined => {
    const argument = argumentsOf(node).find((it) => it.name === wanted);
    const values = argument && evaluator.valuesOf({ node: argument.value, member });
    return values?.every((it) => it.kind === 'null' || (it.kind === 'text' && it.text === '')) ? undefined : values;
  };
  const start = { kind: 'attribute', watch: soleLiteral(property('Watch') ?? []) === 'true' } as const;
  const [file, extensions] = [property('ConfigFile'), property('ConfigFileExtension')];
  const extension = extensions && soleLiteral(extensions);
  if (file) addStartWithFile(out, site, start, file, 'base-directory');
  else addStart(out, site, { ...start, ...(extensions && (extension ? { extension } : { isComputed: true })) });
}

/** Reads a node that may be the assembly's attribute, or name a method of XmlConfigurator or BasicConfigurator. */
export function readConfigurator(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const { code } = evaluator;
  if (node.type === 'attribute' && member.kind === 'attribute') return readAttribute(evaluator, site, out);
  const access = node.field === 'name' ? undefined : accessOf(node);
  if (access?.name !== 'Configure' && access?.name !== 'ConfigureAndWatch') return;
  if (!access.receiver && declarationsOf(code, site).length > 0) return;
  const types = access.receiver ? [access.receiver.text] : code.staticImports(member.file);
  const isBasic = isOneOf(code, types, site, ['BasicConfigurator']);
  const isXml = isOneOf(code, types, site, ['XmlConfigurator', 'DOMConfigurator']);
  if (!isBasic && !isXml) return;
  if (node.field !== 'function' || !node.parent) {
    return out.doubt(placeOf(site), 'start', 'The code passes a configurator on, to be called elsewhere.');
  }
  if (!isXml) return addStart(out, site, { kind: 'basic' });

  const given = argumentsOf(node.parent).filter(({ name }) => name !== 'repository');
  const source = given.at(-1);
  const values = source ? evaluator.valuesOf({ node: source.value, member }) : [];
  if (!source || values.some(({ kind }) => kind === 'repository')) return addStart(out, site, { kind: 'section' });
  if (access.name === 'ConfigureAndWatch') {
    addStartWithFile(out, site, { kind: 'watch', watch: true }, values, 'working-directory');
  } else {
    // A stream or an element that comes from no file may be a resource, or XML that the code makes.
    const kind = values.some((value) => value.kind === 'file') ? 'file' : 'other';
    addStartWithFile(out, site, { kind }, values, 'working-directory');
  }
}
