import { folderOf } from '../../project/files/paths';
import {
  doubtAbout,
  isApplication,
  startOf,
  type LoggerFact,
  type Origin,
  type ProjectFacts,
} from '../../project/model';
import { listOf } from '../../text/phrase';
import { consoleConfig, COPIED_CONFIG_XML, programFiles, startAttribute } from '../framework/example-configs';
import { defineRule, type ProjectFinding } from '../framework/rule';
import { pathInProject } from '../shared/readings';

/** The reference to log4net, unless that stands in a file which other projects share. */
function placeIn({ project, log4net }: ProjectFacts): Origin {
  return log4net?.origin.file === project ? log4net.origin : startOf(project);
}

function adviceFor({ configs, applicationConfig, packages, project }: ProjectFacts): string {
  const usesProvider = packages.some(({ value }) => /^Microsoft\.Extensions\.Logging\.Log4Net/i.test(value.name));
  if (usesProvider) return 'Call AddLog4Net() on the logging builder.';
  const [config = 'log4net.config'] = configs;
  const file = config === applicationConfig ? '' : `(ConfigFile = "${pathInProject(project, config)}")`;
  return `Add [assembly: log4net.Config.XmlConfigurator${file}], or call XmlConfigurator.Configure as it starts.`;
}

/** Whether a logger stands in the application's own folder, and not in a linked file or in a project below it. */
function isOwn({ project, references }: ProjectFacts, { through, origin }: LoggerFact): boolean {
  const isInOther = (other: string): boolean =>
    !project.startsWith(folderOf(other)) && origin.file.startsWith(folderOf(other));
  return through === 'log4net' && origin.file.startsWith(folderOf(project)) && !references.some(isInOther);
}

function* checkProject(project: ProjectFacts): Iterable<ProjectFinding> {
  const { starts, loggers, configs, assemblyName } = project;
  if (!isApplication(project) || starts.length > 0) return;
  // Many applications get log4net only because some package needs it, and lose nothing.
  if (configs.length === 0 && !loggers.some(({ through }) => through === 'log4net')) return;
  const origin = placeIn(project);
  const doubt = doubtAbout(project, 'start');
  if (doubt) {
    const message = `The studio found nothing that starts log4net in ${assemblyName}, but cannot tell for sure. ${doubt.reason}`;
    yield { severity: 'hint', message, origin };
    return;
  }
  if (configs.length === 0 && !loggers.some((logger) => isOwn(project, logger))) {
    const message = `Nothing starts log4net in ${assemblyName}, so the events of the code that it takes from elsewhere are dropped. It has no config and no logger of its own, so that may be meant.`;
    yield { severity: 'hint', message, origin };
    return;
  }
  const unread = configs.length > 0 ? `no code reads ${listOf(configs, 'or')} and ` : '';
  yield {
    message: `Nothing in ${assemblyName} or in the projects that it refers to starts log4net, so ${unread}every event is dropped. ${adviceFor(project)}`,
    origin,
  };
}

export const neverConfigured = defineRule({
  code: 'never-configured',
  topic: 'project',
  severity: 'warning',
  summary: 'Nothing in the application starts log4net, so it logs nothing.',
  explanation:
    'log4net does not look for a config by itself. Until an assembly attribute, a call of `XmlConfigurator` or ' +
    '`BasicConfigurator`, the appSetting `log4net.Config` or `AddLog4Net` starts it, it drops every event. The rule ' +
    'passes over libraries and tests, which something else starts. Where a framework, or code that the studio cannot ' +
    'read, may do it, there is only a hint.',
  examples: {
    faulty: consoleConfig(),
    sound: consoleConfig(),
    around: {
      faulty: programFiles('', COPIED_CONFIG_XML),
      sound: programFiles(startAttribute('log4net.config'), COPIED_CONFIG_XML),
    },
  },
  checkProject,
});
