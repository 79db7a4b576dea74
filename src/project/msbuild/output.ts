import { fileNameOf } from '../../text/describe-place';
import { folderOf, isInside, resolvePath } from '../files/paths';
import type { Doubt, ProjectFile } from '../model';
import type { Evaluation } from './evaluate';
import type { Item, Items } from './items';
import { isKnown } from './properties';

/** MSBuild copies the items of these types, if they ask for it. */
const COPIED_TYPES = ['none', 'content', 'embeddedresource', 'compile', 'contentwithtargetpath'];

const asksForCopy = ({ metadata }: Item): boolean =>
  /^(Always|PreserveNewest|IfDifferent)$/i.test(metadata.copytooutputdirectory ?? '');

/** The path that an item has in its project, and so in the output folder. */
export function targetPathOf(project: Evaluation, { id, metadata }: Item): string {
  const folder = folderOf(project.path);
  const given = metadata.targetpath || metadata.link;
  if (given) return resolvePath('', given);
  if (isInside(id, folder)) return id.slice(folder.length);
  if (project.sdks.length === 0) return fileNameOf(id);
  return resolvePath('', `./${metadata.linkbase ?? ''}/${metadata.recursivedir ?? ''}${fileNameOf(id)}`);
}

/** MSBuild takes the XML file beside a DLL for its documentation, and copies it. That may be a config named log4net.xml. */
function besideAssemblies({ path, properties }: Evaluation, items: Items): ProjectFile['copied'] {
  return items.of('reference').flatMap(({ metadata, origin }) => {
    const dll = resolvePath(folderOf(path), metadata.hintpath ?? '');
    const file = /\.dll$/i.test(dll) ? properties.files.find(dll.replace(/dll$/i, 'xml')) : undefined;
    return file ? [{ file, as: fileNameOf(file), origin, isBesideAssembly: true }] : [];
  });
}

/** The project's own files that a build copies, or may copy. */
export function copiesOf(project: Evaluation, items: Items): ProjectFile['copied'] {
  const { files } = project.properties;
  const asked = COPIED_TYPES.flatMap((type) => items.all(type)).flatMap((item) => {
    const isOpen = item.mayDiffer || !isKnown(item.metadata.copytooutputdirectory ?? '');
    if (!asksForCopy(item) && !isOpen) return [];
    const file = files.find(item.id);
    const copy = { file: file ?? item.id, as: targetPathOf(project, item), origin: item.origin };
    return [item.applies && !isOpen && file ? copy : { ...copy, isUnsure: true }];
  });
  return [...asked, ...besideAssemblies(project, items)];
}

/** A step of the build may bring a config if it runs a script, or copies something that is not plainly another kind of file. */
function mayBringConfig(step: string): boolean {
  if (/log4net|\.(bat|cmd|ps1|sh)\b|powershell|pwsh/i.test(step)) return true;
  if (!/\b([x]?copy|robocopy|cp|move|mv|ren|rename|mklink|TransformXml|XslTransformation)\b/i.test(step)) return false;
  const lines = step.split(/[\r\n]+/).filter((line) => line.trim());
  return lines.some(
    (line) =>
      /config|\.xml|\*\.\*/i.test(line.replace(/\$\(Configuration(Name)?\)/gi, '')) ||
      !/\.(dll|exe|pdb|so)\b/i.test(line),
  );
}

/** The reasons why the output folder may hold more than the items say. */
export function outputDoubts(project: Evaluation, copied: ProjectFile['copied']): Doubt[] {
  const { properties, steps } = project;
  const doubts = steps
    .filter(({ value }) => mayBringConfig(value))
    .map(({ origin }) => ({ reason: 'A step of the build may copy a config.', origin }));
  for (const { as, origin } of copied)
    if (!isKnown(as) || as.includes('*'))
      doubts.push({ reason: 'Only a build can tell which files this item copies.', origin });
  for (const name of ['OutputPath', 'OutDir', 'BaseOutputPath']) {
    const output = properties.fact(name);
    const folder = folderOf(project.path);
    if (output && !isInside(`${resolvePath(folder, output.value)}/`, `${folder}bin/`))
      doubts.push({
        reason: 'The output folder may be shared, and get its config from elsewhere.',
        origin: output.origin,
      });
  }
  return doubts.map((doubt) => ({ about: 'config', ...doubt }));
}
