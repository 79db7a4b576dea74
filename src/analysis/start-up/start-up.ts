import { RUNTIME_NAMES } from '../../catalog/releases';
import { caveatsOf } from '../../catalog/target';
import { readApplicationConfig } from '../../config/application-config';
import { DotNetException } from '../../dotnet/exception';
import type { Run } from '../run/run';
import { backgroundOf } from './background';
import { contentFindings, directObstacle, sectionObstacle } from './content-findings';
import { deploy, inBaseDirectory, startsAtWorkingDirectory } from './deployment';
import { error, note, warning, type ElementFinding, type StartUpFacts } from './facts';
import { formFindings, whyNoRead } from './form-findings';
import type { Read, Setup, StartUp } from './model';
import { leftBehind, pathFindings, whyOtherPath } from './path-findings';
import { providerObstacle } from './provider';
import { readsOf } from './reads';
import { snippetsOf } from './snippets';

const GRAVEST_FIRST = ['error', 'warning', 'note'];

interface Judgement extends Pick<StartUp, 'verdict' | 'reloads'> {
  remarks: ElementFinding[];
}

/** Says why a read does not load the open file, or returns undefined if it does. */
function obstacleTo(facts: StartUpFacts, read: Read): ElementFinding | undefined {
  if (!read.isOpenFile) return whyOtherPath(facts, read);
  if (read.by === 'section') return leftBehind(facts) ?? sectionObstacle(facts);
  return leftBehind(facts) ?? providerObstacle(facts, read) ?? directObstacle(facts);
}

function judge(facts: StartUpFacts): Judgement {
  const { reads } = facts;
  const obstacles = reads.map((read) => obstacleTo(facts, read));
  const lastSuccess = obstacles.lastIndexOf(undefined);
  if (lastSuccess < 0) {
    const remarks = reads.length > 0 ? obstacles.filter((remark) => remark !== undefined) : [whyNoRead(facts)];
    return { verdict: 'not-loaded', reloads: false, remarks };
  }
  const reloads = reads.some(({ isWatched }, index) => isWatched && !obstacles[index]);
  const later = reads.slice(lastSuccess + 1).find(({ isOpenFile }) => !isOpenFile);
  if (!later) return { verdict: 'loaded', reloads, remarks: [] };
  const text = `If ${later.path} has a <log4net>, it is applied afterwards, and each logger that it lists loses the appenders given here.`;
  return { verdict: 'overlaid', reloads, remarks: [warning('overlaid', text)] };
}

function readingOf(facts: StartUpFacts): StartUp['reading'] {
  const { setup, reads, isApplicationConfig } = facts;
  const hits = reads.filter(
    (read) => read.isOpenFile && !(read.by === 'section' ? sectionObstacle(facts) : providerObstacle(facts, read)),
  );
  if (hits.length === 0 || leftBehind(facts)) return 'never';
  // ASP.NET watches Web.config, and the files that a configSource in it names.
  const isSiteConfig = isApplicationConfig || hits.some(({ by }) => by === 'section');
  if (setup.application === 'aspnet' && isSiteConfig) return 'restarts';
  return hits.some(({ isWatched }) => isWatched) ? 'watched' : 'once';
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
  const config = readApplicationConfig(configuration.document.root, host.runtime);
  const facts: StartUpFacts = { ...deployment, text: run.text, configuration, config, reads: [], openPath: openName };

  let judgement: Judgement;
  try {
    facts.openPath = inBaseDirectory(deployment, openName);
    facts.reads = readsOf(deployment, config);
    judgement = judge(facts);
  } catch (problem) {
    if (!(problem instanceof DotNetException)) throw problem;
    const remarks = [error('bad-path', `.NET refuses the file’s path. ${problem.message}`)];
    judgement = { verdict: 'not-loaded', reloads: false, remarks };
  }

  const { remarks, ...outcome } = judgement;
  remarks.push(...contentFindings(facts), ...pathFindings(facts), ...formFindings(facts));
  remarks.push(...caveatsOf(host).map((text) => note('not-recorded', text)));
  if (host.runtime !== run.host.runtime) {
    const runtime = RUNTIME_NAMES[host.runtime];
    remarks.push(
      note('runtime', `This kind of application runs on ${runtime}. Pick that under Runs as for the other panes.`),
    );
  }
  const findings = [...new Map(remarks.map((remark) => [remark.text, remark])).values()]
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity))
    .map(({ element, ...finding }) => ({ ...finding, place: run.placeOf(element?.nameRange) }));
  return {
    ...outcome,
    reading: readingOf(facts),
    reads: facts.reads,
    isApplicationConfig,
    file,
    workingDirectory,
    startsAtWorkingDirectory: startsAtWorkingDirectory(deployment),
    findings,
    snippets: snippetsOf(facts),
    background: backgroundOf(facts),
  };
}
