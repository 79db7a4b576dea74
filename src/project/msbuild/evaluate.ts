import { fileNameOf } from '../../text/describe-place';
import { childElements, descendants, type XmlElement } from '../../xml/tree';
import type { FolderFiles, XmlFile } from '../files/folder-files';
import { folderOf, resolvePath, ROOT, stemOf } from '../files/paths';
import { attributeIn, textIn } from '../files/xml-values';
import { doubtsAboutAll, startOf, type Doubt, type Fact, type Origin } from '../model';
import { both, not, type Truth } from '../truth';
import { holds } from './conditions';
import { filesMatching, hasWildcard } from './globs';
import { isKnown, Properties, UNKNOWN } from './properties';

/** An ItemGroup or an ItemDefinitionGroup. MSBuild reads them after all properties. */
export interface Group {
  element: XmlElement;
  file: XmlFile;
  /** Whether the Choose and the Import around it apply. */
  applies: Truth;
}

/** A project file with all that it imports, once its properties are known. */
export interface Evaluation {
  path: string;
  /** Empty for a classic project. */
  sdks: string[];
  properties: Properties;
  groups: Group[];
  /** The SDK's default items come before the group with this index, and so after those of Directory.Build.props. */
  defaultsAt: number;
  /** The names of the imported files, whether they are in the folder or not. */
  imports: string[];
  /** The Copy tasks and the commands of its targets, each as all that it says. */
  steps: Fact<string>[];
  doubts: Doubt[];
}

const MAX_IMPORTS = 500;

/** What comes with MSBuild, Visual Studio or a package, and so is not looked for in the folder. */
const TOOL_IMPORT =
  /\$\((MSBuild(Extensions|Tools|Bin|SDKs)|VSTools|FSharp|NuGet|Pkg)|packages[\\/]|\.(nuget|paket)[\\/]|(^|[\\/)])Microsoft\.[\w.]+$/i;

function sdksOf(root: XmlElement): string[] {
  const named = childElements(root).map((child) => attributeIn(child, child.localName === 'Sdk' ? 'Name' : 'Sdk'));
  return [...attributeIn(root, 'Sdk').split(';'), ...named]
    .map((sdk) => sdk.replace(/\/.*/, '').trim().toLowerCase())
    .filter(Boolean);
}

/** Reads properties and imports in MSBuild's order, for a Debug build. */
class Evaluator {
  readonly result: Evaluation;
  private readonly imported = new Set<string>();
  private readonly open: string[] = [];

  constructor(
    private readonly files: FolderFiles,
    private readonly project: XmlFile,
    private readonly given: ReadonlyMap<string, Fact<string>>,
  ) {
    const { path, root } = project;
    const properties = new Properties(files, path);
    for (const [name, { value, origin }] of given) properties.set(name, value, origin);
    const sdks = sdksOf(root);
    this.result = { path, sdks, properties, groups: [], defaultsAt: 0, imports: [], steps: [], doubts: [] };
  }

  async run(): Promise<Evaluation> {
    const { path, properties, sdks, groups } = this.result;
    await this.importNearest('Directory.Build.props');
    await this.importNearest('Directory.Packages.props');
    const defaults = { Configuration: 'Debug', Platform: 'AnyCPU', AssemblyName: stemOf(path) };
    for (const [name, value] of Object.entries(sdks.length > 0 ? defaults : {}))
      if (!properties.get(name)) properties.set(name, value, startOf(path));
    this.result.defaultsAt = groups.length;
    await this.readFile(this.project, true);
    await this.importNearest('Directory.Build.targets');
    return this.result;
  }

  private async importNearest(name: string): Promise<void> {
    const { path, properties } = this.result;
    const found = this.files.findAbove(folderOf(path), name);
    if (found && !properties.is(`Import${name.replaceAll('.', '')}`, 'false'))
      await this.importFile(found, true, startOf(path));
  }

  private async importFile(path: string, applies: Truth, origin: Origin): Promise<void> {
    if (this.open.includes(path))
      this.files.passOver(
        origin.file,
        `Its import of ${path} at line ${origin.line} leads in a circle, and is left out.`,
      );
    if (this.imported.has(path)) return;
    if (this.imported.size > MAX_IMPORTS) this.files.passOver(path, `It comes after ${MAX_IMPORTS} other imports.`);
    const file = this.imported.size > MAX_IMPORTS ? undefined : await this.files.sharedXml(path);
    if (file) await this.readFile(file, applies);
    else this.result.doubts.push(...doubtsAboutAll(`The import ${path} cannot be read.`, origin));
  }

  private async readFile(file: XmlFile, applies: Truth): Promise<void> {
    this.imported.add(file.path);
    this.open.push(file.path);
    await this.readChildren(file.root, file, applies);
    this.open.pop();
  }

  private truthOf(element: XmlElement, file: XmlFile): Truth {
    const from = element.localName.startsWith('Import') ? file.path : this.result.path;
    return holds(attributeIn(element, 'Condition'), this.result.properties, file.path, folderOf(from));
  }

  private async readChildren(parent: XmlElement, file: XmlFile, around: Truth): Promise<void> {
    for (const element of childElements(parent)) {
      const name = element.localName;
      const applies = (): Truth => both(around, this.truthOf(element, file));
      if (name === 'PropertyGroup') this.readProperties(element, file, applies());
      else if (name === 'Import') await this.readImport(element, file, applies());
      else if (name === 'ImportGroup') await this.readChildren(element, file, applies());
      else if (name === 'Choose') await this.readChoice(element, file, around);
      else if (name === 'Target') this.readTarget(element, file);
      else if (/^Item(Definition)?Group$/.test(name)) this.result.groups.push({ element, file, applies: around });
    }
  }

  private async readChoice(choose: XmlElement, file: XmlFile, around: Truth): Promise<void> {
    let isOpen = around;
    for (const branch of childElements(choose)) {
      const truth = this.truthOf(branch, file);
      await this.readChildren(branch, file, both(isOpen, truth));
      isOpen = both(isOpen, not(truth));
    }
  }

  private readProperties(group: XmlElement, file: XmlFile, around: Truth): void {
    const { properties, steps } = this.result;
    for (const element of childElements(group)) {
      const name = element.localName;
      const origin = file.originOf(element);
      if (/^(Pre|Post)BuildEvent$/i.test(name)) steps.push({ value: textIn(element), origin });
      const applies = both(around, this.truthOf(element, file));
      if (applies === false || this.given.has(name.toLowerCase())) continue;
      const value = properties.expand(textIn(element), file.path);
      properties.set(name, applies || value === properties.get(name) ? value : UNKNOWN, origin);
    }
  }

  private readTarget(target: XmlElement, file: XmlFile): void {
    for (const element of descendants(target)) {
      const isItem = element.parent?.localName === 'ItemGroup' && /^(None|Content)/.test(element.localName);
      if (!isItem && !/^(Copy|Move|Exec|TransformXml|XslTransformation|WriteLinesToFile)$/.test(element.localName))
        continue;
      const words = [isItem ? 'Copy' : element.localName, ...element.attributes.map(({ value }) => value)];
      this.result.steps.push({ value: words.join(' '), origin: file.originOf(element) });
    }
  }

  private async readImport(element: XmlElement, file: XmlFile, applies: Truth): Promise<void> {
    const written = attributeIn(element, 'Project');
    const expanded = this.result.properties.expand(written, file.path);
    this.result.imports.push(fileNameOf(written.replaceAll('\\', '/')));
    if (applies === false || attributeIn(element, 'Sdk') || expanded === '') return;
    const origin = file.originOf(element);
    const path = resolvePath(folderOf(file.path), expanded);
    const found = hasWildcard(path) ? filesMatching(this.files, path) : [this.files.find(path) ?? []].flat();
    if (/[\\/]\.(nuget|paket)[\\/]/i.test(`/${path}`)) return;
    for (const each of found) await this.importFile(each, applies, origin);
    const isMissing = !isKnown(path) || (found.length === 0 && !hasWildcard(path));
    if (isMissing && !TOOL_IMPORT.test(written) && !TOOL_IMPORT.test(expanded))
      this.result.doubts.push(...doubtsAboutAll(`The import ${written} is not in the folder.`, origin));
  }
}

/** Evaluates a project for the first of its targets. A file that is no project is passed over. */
export async function evaluate(files: FolderFiles, path: string, solution?: string): Promise<Evaluation | undefined> {
  const file = await files.xml(path);
  if (file && file.root.localName !== 'Project')
    files.passOver(path, `Its root is <${file.root.name}>, not <Project>.`);
  if (file?.root.localName !== 'Project') return undefined;
  const given = new Map<string, Fact<string>>();
  if (solution) given.set('solutiondir', { value: ROOT + folderOf(solution), origin: startOf(solution) });
  const outer = await new Evaluator(files, file, given).run();
  const targets = outer.properties.fact('TargetFrameworks');
  const first = targets?.value.split(';').find((target) => target.trim());
  if (!targets || !first || outer.properties.get('TargetFramework')) return outer;
  given.set('targetframework', { value: first.trim(), origin: targets.origin });
  return new Evaluator(files, file, given).run();
}
