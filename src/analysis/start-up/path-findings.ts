import { equalsIgnoreCase } from '../../dotnet/parsing';
import { getFileName, isPathRooted } from '../../dotnet/paths';
import { startsAtWorkingDirectory } from './deployment';
import { error, note, warning, type ElementFinding, type StartUpFacts } from './facts';
import type { Read } from './model';
import { throwsIfMissing } from './provider';

const SILENT = 'If that file is missing, log4net says nothing and logs nothing.';

/** Explains why log4net reads another path than that of the open file. */
export function whyOtherPath(facts: StartUpFacts, { by, path }: Read): ElementFinding {
  const { host, openPath, openInProject, openName, configInProject, configName, config } = facts;
  const name = getFileName(path, host);
  if (equalsIgnoreCase(path, openPath))
    return error('letter-case', `Letter case counts on Linux: ${name} is not ${openName}.`);
  if (by === 'section' && facts.isApplicationConfig)
    return error('kept-elsewhere', `The section is kept in ${config.configSource}. Open that file.`, config.section);
  const remedy =
    by === 'section' ? 'point to this file with configSource, or pick a form that names a file' : 'or name this file';
  if (by === 'section' || (name === configName && name !== openName))
    return error(
      'not-application-config',
      `This form reads the application’s config, ${configName}, and the open file is ${openName}. Move <log4net> into ${configInProject}, ${remedy}.`,
    );
  if (openInProject !== openName && equalsIgnoreCase(name, openInProject))
    return error('renamed-by-build', `The build renames ${openInProject} to ${openName}. Use that name.`);
  if (by !== 'settings' && startsAtWorkingDirectory(facts) && name === openName && !isPathRooted(facts.file, host))
    return error(
      'working-directory',
      `A relative path starts at the working directory, so log4net looks for ${path}, and this file is ${openPath}. ${by === 'call' ? 'Start the path' : 'In this release the attribute does so too: call XmlConfigurator with a path that starts'} at the application’s folder.`,
    );
  if (host.os === 'linux' && path.includes('\\'))
    return error('backslash', 'On Linux a backslash is part of a name and separates no folders. Use a forward slash.');
  return error(
    'other-file',
    `log4net reads ${path}, and this file is ${openPath}.${throwsIfMissing(facts) && by === 'call' ? '' : ` ${SILENT}`}`,
  );
}

export function leftBehind({ setup, isApplicationConfig, openName }: StartUpFacts): ElementFinding | undefined {
  if (!setup.isLeftBehind || isApplicationConfig) return undefined;
  return error(
    'not-copied',
    `${openName} stays in the project’s folder, so the deployed application does not find it. Add the project-file lines below.`,
  );
}

/** Finds what works with the present paths, but would break on another machine or in another directory. */
export function* pathFindings(facts: StartUpFacts): Iterable<ElementFinding> {
  const { setup, host, file, reads, openPath, isApplicationConfig } = facts;
  const hits = reads.filter(({ isOpenFile }) => isOpenFile);
  if (hits.some(({ path }) => path !== openPath))
    yield warning(
      'case-differs',
      'The name differs from the file’s in letter case. Windows finds it; Linux would not.',
    );
  if (startsAtWorkingDirectory(facts) && !isPathRooted(file, host) && hits.some(({ by }) => by !== 'settings'))
    yield warning(
      'depends-on-directory',
      'This works only while the working directory is that folder. A Windows service, a scheduled task, IIS and dotnet run can all start somewhere else.',
    );
  if (!hits.some(({ isWatched }) => isWatched)) return;
  yield setup.application === 'aspnet' && isApplicationConfig
    ? note('site-restarts', 'ASP.NET restarts the application whenever Web.config changes, watched or not.')
    : note('deployed-copy', 'The watched file is the deployed one. Editing the project’s copy changes nothing.');
}
