import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { combine, getFullPath, pathKey } from '../../dotnet/paths';
import { needsRepository } from './assembly';
import type { Setup } from './model';

/** The application's files as they lie on the machine that runs it. */
export interface Deployment {
  setup: Setup;
  /** The host, with the runtime that this kind of application needs. */
  host: Host;
  /** The file of the application's assembly, such as MyApp.dll. */
  assemblyFile: string;
  /** The name of the application's config in the project: App.config or Web.config. */
  configInProject: string;
  /** The name of the application's config once it is deployed, such as MyApp.exe.config. */
  configName: string;
  /** The name of the open file in the project. */
  openInProject: string;
  /** The name of the open file once it is deployed. */
  openName: string;
  /** Whether the open file is the application's config. */
  isApplicationConfig: boolean;
  /** The file name that the start-up code gives. It is empty only for an attribute without ConfigFile. */
  file: string;
  workingDirectory: string;
}

const RUNTIMES = { console: undefined, aspnet: 'netfx', 'aspnet-core': 'net' } as const;
const IIS_FOLDER = 'C:\\Windows\\System32\\inetsrv';

export function deploy(chosen: Setup, runsAs: Host, fileName: string): Deployment {
  // AddLog4Net needs a host, and that of ASP.NET Core stands for any.
  const setup: Setup = chosen.form === 'provider' ? { ...chosen, application: 'aspnet-core' } : chosen;
  const host = { ...runsAs, runtime: RUNTIMES[setup.application] ?? runsAs.runtime };
  const isClassicAspNet = setup.application === 'aspnet';
  const assembly = host.application.replace(/\.(exe|dll)$/i, '');
  const assemblyFile = `${assembly}.${host.runtime === 'netfx' && !isClassicAspNet ? 'exe' : 'dll'}`;
  const configInProject = isClassicAspNet ? 'Web.config' : 'App.config';
  const isConfigInProject = fileName.toLowerCase() === configInProject.toLowerCase();
  const siteConfig = isConfigInProject ? fileName : configInProject;
  const configName = isClassicAspNet ? siteConfig : `${assemblyFile}.config`;
  const openName = isConfigInProject ? configName : fileName;
  const isApplicationConfig = pathKey(openName, host) === pathKey(configName, host);
  const isAttribute = setup.form === 'attribute';
  const usualFile = isAttribute && ((isApplicationConfig && !needsRepository(host)) || setup.extension) ? '' : openName;
  return {
    setup,
    host,
    assemblyFile,
    configInProject,
    configName,
    openInProject: fileName,
    openName,
    isApplicationConfig,
    file: isAttribute ? (setup.file ?? usualFile) : setup.file || usualFile,
    workingDirectory:
      setup.workingDirectory || (isClassicAspNet && host.os === 'windows' ? IIS_FOLDER : host.baseDirectory),
  };
}

/** Resolves a name against the application's folder. Throws a DotNetException for a name that the runtime refuses. */
export function inBaseDirectory({ host }: Deployment, name: string): string {
  return getFullPath(combine(host.baseDirectory, name, host), host.baseDirectory, host);
}

/** Whether the file name in the start-up code is resolved against the working directory. */
export function startsAtWorkingDirectory({ setup, host, file }: Deployment): boolean {
  if (setup.form === 'file' || setup.form === 'watch') return setup.isRelative === true;
  const namesFile = setup.form === 'attribute' && Boolean(file || setup.extension);
  return namesFile && hasBehaviour(host, 'startsPathsAtWorkingFolder');
}
