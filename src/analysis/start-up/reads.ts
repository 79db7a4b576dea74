import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { ApplicationConfig } from '../../config/application-config';
import { appSetting } from '../../config/host';
import { equalsIgnoreCase, trim } from '../../dotnet/parsing';
import { getFullPath, pathKey } from '../../dotnet/paths';
import { needsRepository } from './assembly';
import { inBaseDirectory, startsAtWorkingDirectory, type Deployment } from './deployment';
import type { Read } from './model';

export const FILE_KEY = 'log4net.Config';
export const WATCH_KEY = 'log4net.Config.Watch';

type Attempt = Omit<Read, 'isOpenFile'>;

function attributeFile({ setup: { extension }, host, file, assemblyFile, configName }: Deployment): string {
  if (file) return file;
  if (extension) return assemblyFile + extension.replace(/^\.?/, '.');
  // This build takes the application's folder for its assembly, and adds ".config" to that.
  return needsRepository(host) ? '.config' : configName;
}

/**
 * log4net takes an unwatched log4net.Config for a URI, which decodes the escapes of unreserved characters such as %41.
 */
function throughUri(name: string): string {
  return name.replace(/%[0-7][\da-f]/gi, (escape) => /^[\w.~-]$/.exec(decodeURIComponent(escape))?.[0] ?? escape);
}

/** The values of the two appSettings. With the form `settings`, the setup's values replace those in the file. */
export function settingsOf({ setup, host, file }: Deployment): { file: string; watch: string } {
  if (setup.form === 'settings') return { file, watch: String(setup.watch ?? false) };
  return { file: appSetting(host, FILE_KEY) ?? '', watch: appSetting(host, WATCH_KEY) ?? '' };
}

function* attempts(deployment: Deployment, config: ApplicationConfig): Iterable<Attempt> {
  const { setup, host, file, isApplicationConfig, configName, openName, workingDirectory } = deployment;
  const at = (name: string): string => inBaseDirectory(deployment, name);
  const named = (name: string): string =>
    startsAtWorkingDirectory(deployment) ? getFullPath(name, at(workingDirectory), host) : at(name);
  if (setup.form === 'attribute' && !setup.isLibraryFirst)
    yield { by: 'attribute', path: named(attributeFile(deployment)), isWatched: setup.watch ?? false };

  const settings = settingsOf(deployment);
  if (
    settings.file &&
    !hasBehaviour(host, 'ignoresAppSettings') &&
    !(isApplicationConfig && config.refusals.length > 0)
  ) {
    const isWatched = hasBehaviour(host, 'readsWatchSetting') && equalsIgnoreCase(trim(settings.watch), 'true');
    yield { by: 'settings', path: at(isWatched ? settings.file : throughUri(settings.file)), isWatched };
  }

  if (setup.form === 'file' || setup.form === 'watch') {
    yield { by: 'call', path: named(file), isWatched: setup.form === 'watch' };
  } else if (setup.form === 'provider') {
    yield { by: 'call', path: at(file), isWatched: setup.watch ?? false };
  } else if (setup.form === 'section' && !needsRepository(host)) {
    const ownSource = config.refusals.length > 0 ? '' : config.configSource;
    const source = isApplicationConfig ? ownSource : setup.isLinked && openName;
    yield { by: 'section', path: at(source || configName), isWatched: false };
  }
}

/** The appSettings do not replace the attribute: log4net reads both files, and then whatever the code asks for. */
export function readsOf(deployment: Deployment, config: ApplicationConfig): Read[] {
  const open = pathKey(inBaseDirectory(deployment, deployment.openName), deployment.host);
  return [...attempts(deployment, config)].map((attempt) => ({
    ...attempt,
    isOpenFile: pathKey(attempt.path, deployment.host) === open,
  }));
}
