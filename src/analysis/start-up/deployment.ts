import type { Host } from '../../config/host';
import { combine, getFullPath, pathKey } from '../../dotnet/paths';
import type { Setup } from './model';

/** The application's files as they lie on the machine that runs it. */
export interface Deployment {
  setup: Setup;
  /** With the runtime that the kind of application needs. */
  host: Host;
  /** Such as MyApp.dll. */
  assemblyFile: string;
  /** The application's config, by its name in the project and by its deployed name. */
  configInProject: string;
  configName: string;
  /** The open file, likewise. */
  openInProject: string;
  openName: string;
  isApplicationConfig: boolean;
  /** The name that the code gives. Empty only for an attribute without ConfigFile. */
  file: string;
  workingDirectory: string;
}

const RUNTIMES = { console: undefined, aspnet: 'netfx', 'aspnet-core': 'net' } as const;
const IIS_FOLDER = 'C:\\Windows\\System32\\inetsrv';

export function deploy(setup: Setup, runsAs: Host, fileName: string): Deployment {
  const host = { ...runsAs, runtime: RUNTIMES[setup.application] ?? runsAs.runtime };
  const isSite = setup.application === 'aspnet';
  const assembly = host.application.replace(/\.(exe|dll)$/i, '');
  const assemblyFile = `${assembly}.${host.runtime === 'netfx' && !isSite ? 'exe' : 'dll'}`;
  const configInProject = isSite ? 'Web.config' : 'App.config';
  const isSource = fileName.toLowerCase() === configInProject.toLowerCase();
  const siteConfig = isSource ? fileName : configInProject;
  const configName = isSite ? siteConfig : `${assemblyFile}.config`;
  const openName = isSource ? configName : fileName;
  const isApplicationConfig = pathKey(openName, host) === pathKey(configName, host);
  const isAttribute = setup.form === 'attribute';
  const usualFile = isAttribute && (isApplicationConfig || setup.extension) ? '' : openName;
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
    workingDirectory: setup.workingDirectory || (isSite && host.os === 'windows' ? IIS_FOLDER : host.baseDirectory),
  };
}

/** Throws a DotNetException for a name that the runtime refuses. */
export function inBaseDirectory({ host }: Deployment, name: string): string {
  return getFullPath(combine(host.baseDirectory, name, host), host.baseDirectory, host);
}
