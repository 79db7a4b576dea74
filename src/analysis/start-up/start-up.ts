import { DotNetException } from '../../dotnet/exception';
import type { Run } from '../run/run';
import { readApplicationConfig } from './application-config';
import { basicOutput } from './basic';
import { error, note, warning, type Case, type Remark } from './case';
import { contentFindings, directObstacle, sectionObstacle } from './content-findings';
import { deploy, inBaseDirectory } from './deployment';
import { formFindings, whyNoRead } from './form-findings';
import type { Read, Setup, StartUp } from './model';
import { leftBehind, missOf, pathFindings } from './path-findings';
import { readsOf } from './reads';
import { snippetsOf } from './snippets';

const GRAVEST_FIRST = ['error', 'warning', 'note'];

interface Judgement extends Pick<StartUp, 'verdict' | 'reloads'> {
  remarks: Remark[];
}

function obstacleTo(given: Case, read: Read): Remark | undefined {
  if (!read.isOpenFile) return missOf(given, read);
  return leftBehind(given) ?? (read.by === 'section' ? sectionObstacle(given) : directObstacle(given));
}

function judge(given: Case): Judgement {
  const { reads } = given;
  const obstacles = reads.map((read) => obstacleTo(given, read));
  const last = obstacles.lastIndexOf(undefined);
  if (last < 0) {
    const remarks = reads.length > 0 ? obstacles.filter((remark) => remark !== undefined) : [whyNoRead(given)];
    return { verdict: 'not-loaded', reloads: false, remarks };
  }
  const reloads = reads.some(({ isWatched }, index) => isWatched && !obstacles[index]);
  const later = reads.slice(last + 1).find(({ isOpenFile }) => !isOpenFile);
  if (!later) return { verdict: 'loaded', reloads, remarks: [] };
  const text = `If ${later.path} has a <log4net>, it is applied afterwards, and each logger that it lists loses the appenders given here.`;
  return { verdict: 'overlaid', reloads, remarks: [warning('overlaid', text)] };
}

/** Follows an application's start, with the run's config deployed under `fileName`. */
export function startUp(run: Run, fileName: string, setup: Setup): StartUp {
  const { configuration } = run;
  // A file such as Shop.exe.config tells the application's name.
  const named = /^(.+\.(?:exe|dll))\.config$/i.exec(fileName)?.[1];
  const application = run.scenario.host?.application ?? named ?? run.host.application;
  const deployment = deploy(setup, { ...run.host, application }, fileName);
  const { host, file, workingDirectory, isApplicationConfig, openName } = deployment;
  // The open file's own appSettings count only when it is the application's config.
  if (!isApplicationConfig) host.appSettings = new Map(Object.entries(run.scenario.host?.appSettings ?? {}));
  const config = readApplicationConfig(configuration.document.root);
  const given: Case = { ...deployment, configuration, config, reads: [], openPath: openName };

  let judgement: Judgement;
  try {
    given.openPath = inBaseDirectory(deployment, openName);
    given.reads = readsOf(deployment, config);
    judgement = judge(given);
  } catch (problem) {
    if (!(problem instanceof DotNetException)) throw problem;
    const remarks = [error('bad-path', `.NET refuses the file’s path. ${problem.message}`)];
    judgement = { verdict: 'not-loaded', reloads: false, remarks };
  }

  const { remarks, ...outcome } = judgement;
  remarks.push(...contentFindings(given), ...pathFindings(given), ...formFindings(given));
  if (host.runtime !== run.host.runtime) {
    const runtime = host.runtime === 'net' ? '.NET' : '.NET Framework';
    remarks.push(
      note('runtime', `This kind of application runs on ${runtime}. Pick that under Runs as for the other panes.`),
    );
  }
  const findings = [...new Map(remarks.map((remark) => [remark.text, remark])).values()]
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity))
    .map(({ element, ...finding }) => ({ ...finding, place: run.placeOf(element?.nameRange) }));
  return {
    ...outcome,
    reads: given.reads,
    isApplicationConfig,
    file,
    workingDirectory,
    findings,
    snippets: snippetsOf(given),
    basic: setup.form === 'basic' ? basicOutput(run, host) : undefined,
  };
}
