import { fileNameOf } from '../../text/describe-place';
import type { FolderFiles } from '../files/folder-files';
import { folderOf, resolvePath, sameName, stemOf } from '../files/paths';
import {
  doubtAbout,
  isApplication,
  type Doubt,
  type Fact,
  type ProjectFile,
  type Reading,
  type StartCall,
} from '../model';
import type { ApplicationSettings } from './application-settings';

/** A start, with the project whose code holds it. */
export interface OwnedStart {
  start: StartCall;
  owner: ProjectFile;
}

/** A project as it is when it runs. */
export interface Deployment {
  files: FolderFiles;
  project: ProjectFile;
  /** The projects that it refers to. */
  references: ProjectFile[];
  /** It has none if the application's config is missing or cannot be read. */
  settings?: ApplicationSettings;
  /** The log4net configs that lie in the project or that it copies. */
  held: string[];
  doubts: Doubt[];
}

type Finding = Omit<Reading, 'start'>;

const assemblyFileOf = ({ assemblyName, kind, runtime }: ProjectFile): string =>
  `${assemblyName}.${kind === 'executable' && runtime?.value === 'netfx' ? 'exe' : 'dll'}`;

/** The file that a path from the application's base directory leads to. */
function deployedAt({ files, project, references }: Deployment, path: string): Finding | undefined {
  // A classic web application runs in its project's folder, and its output folder is the bin folder in there.
  const inPlace = project.kind === 'aspnet' ? files.find(resolvePath(folderOf(project.path), path)) : undefined;
  if (inPlace) return { outcome: 'found', config: inPlace };
  const output = project.kind === 'aspnet' ? 'bin/' : '';
  const copies = project.copied.filter(({ as }) => sameName(output + as, path));
  const copy = copies.find(({ isUnsure }) => !isUnsure) ?? copies[0];
  if (copy) return { outcome: copy.isUnsure ? 'unknown' : 'found', config: files.find(copy.file) };
  const renamed = [project, ...references].find((each) => sameName(`${output}${assemblyFileOf(each)}.config`, path));
  return renamed?.applicationConfig ? { outcome: 'found', config: renamed.applicationConfig } : undefined;
}

function readFile(deployment: Deployment, asked: Fact<string>, from: NonNullable<StartCall['file']>['from']): Finding {
  const { files, project, references, held } = deployment;
  const path = resolvePath('', asked.value);
  const namesakes = held.filter((config) => sameName(fileNameOf(config), fileNameOf(path)));
  const meant = namesakes.length === 1 ? namesakes[0] : undefined;
  const isElsewhere = from === 'absolute' || path.startsWith('..') || /[%$~{]|:\//.test(path);
  const deployed = isElsewhere ? undefined : deployedAt(deployment, path);
  if (isElsewhere) return { outcome: 'unknown', asked, config: meant };
  // The working directory of IIS is its own folder.
  if (deployed && from === 'working-directory' && project.kind === 'aspnet')
    return { ...deployed, outcome: 'unknown', asked };
  if (deployed) return { ...deployed, asked };

  const inner = project.kind === 'aspnet' ? path.replace(/^bin\//i, '') : path;
  const owners = project.kind === 'aspnet' && inner === path ? [] : [project, ...references];
  const lying = owners.map((owner) => files.find(folderOf(owner.path) + inner)).find(Boolean);
  // `dotnet run` starts a web application in its project's folder.
  const runsInPlace = from === 'working-directory' && project.kind === 'aspnet-core';
  if (lying) return { outcome: runsInPlace ? 'unknown' : 'not-copied', asked, config: lying };
  // A file that is kept out of the repository often leaves a template behind, such as log4net.config.sample.
  const isTemplate = (file: string): boolean =>
    fileNameOf(file)
      .toLowerCase()
      .startsWith(`${stemOf(path).toLowerCase()}.`) &&
    /\.(template|sample|example|dist|default|base)\b/i.test(fileNameOf(file));
  const hasTemplate = files.under(folderOf(project.path)).some(isTemplate);
  return { outcome: hasTemplate ? 'unknown' : 'not-found', asked, config: meant };
}

function readSection(deployment: Deployment): Finding {
  const { files, project, settings } = deployment;
  const { applicationConfig } = project;
  if (settings?.configSource)
    return { ...readFile(deployment, settings.configSource, 'base-directory'), isConfigSource: true };
  if (settings?.hasSection) return { outcome: 'found', config: applicationConfig };
  // A transform or a template may supply the section.
  const isVariant = (file: string): boolean => /^(app|web)\..+/i.test(fileNameOf(file)) && file !== applicationConfig;
  const isUnsure = applicationConfig
    ? !settings
    : files.under(folderOf(project.path)).some((file) => /(^|\/)(app|web)\..*config|\.(exe|dll)\.config$/i.test(file));
  return { outcome: isUnsure || deployment.held.some(isVariant) ? 'unknown' : 'no-section' };
}

function read(deployment: Deployment, { start, owner }: OwnedStart): Finding | undefined {
  const { kind, file, extension, origin } = start;
  if (kind === 'basic') return undefined;
  if (start.isComputed) return { outcome: 'unknown' };
  if (file) return readFile(deployment, { value: file.path, origin }, file.from);
  if (extension)
    return readFile(
      deployment,
      { value: `${assemblyFileOf(owner)}.${extension.replace(/^\./, '')}`, origin },
      'base-directory',
    );
  if (kind === 'provider') return readFile(deployment, { value: 'log4net.config', origin }, 'base-directory');
  return kind === 'section' || kind === 'attribute' ? readSection(deployment) : { outcome: 'unknown' };
}

/** Says what each start finds. A fault is given only where nothing else can explain it. */
export function readingsOf(deployment: Deployment, starts: readonly OwnedStart[]): Reading[] {
  const { project, held } = deployment;
  const all = starts.flatMap((owned) => {
    const finding = read(deployment, owned);
    return finding ? [{ ...owned, finding }] : [];
  });
  // Of several starts, one may be a fallback, or may never be called.
  const mayWork = all.some(({ finding }) => finding.outcome === 'found' || finding.outcome === 'unknown');
  const isDoubted = mayWork || !isApplication(project) || doubtAbout(deployment, 'config');
  return all.map(({ start, owner, finding }) => {
    // An application without any config may never call the library's start, and none calls another program's.
    const mayBeUnused = owner !== project && (isApplication(owner) || (held.length === 0 && !finding.config));
    const isOpen = finding.outcome !== 'found' && (isDoubted || mayBeUnused);
    return { start, ...finding, outcome: isOpen ? 'unknown' : finding.outcome };
  });
}
