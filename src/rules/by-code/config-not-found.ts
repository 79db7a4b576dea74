import type { ProjectFacts, Reading } from '../../project/model';
import { listOf } from '../../text/phrase';
import { consoleConfig, COPIED_CONFIG_XML, programFiles, startAttribute } from '../framework/example-configs';
import { defineRule, type ProjectFinding } from '../framework/rule';
import { failedReading, pathInProject } from '../shared/readings';

function findingFor(project: ProjectFacts, reading: Reading): ProjectFinding {
  const { assemblyName, applicationConfig, configs } = project;
  const others = configs
    .filter((config) => config !== applicationConfig)
    .map((config) => pathInProject(project.project, config));
  const orOther = others.length > 0 ? `, or name ${listOf(others, 'or')}` : '';
  if (reading.outcome === 'not-found') {
    const asker = reading.isConfigSource ? 'configSource names' : 'This start of log4net reads';
    const cause = `${asker} ${reading.asked?.value ?? 'a file'}, but ${assemblyName} has no such file.`;
    return failedReading(project, reading, cause, `Add the file${orOther}.`);
  }
  const lack = applicationConfig ? `${applicationConfig} has no <log4net> section` : `${assemblyName} has none`;
  const cause = `This start of log4net names no file, so it reads the application's own config, and ${lack}.`;
  return failedReading(project, reading, cause, `Put the section there${orOther}.`);
}

export const configNotFound = defineRule({
  code: 'config-not-found',
  topic: 'project',
  severity: 'warning',
  summary: 'The application starts log4net with a file or a section that it does not have.',
  explanation:
    'A missing config throws no exception: log4net stays unconfigured and drops every event. A start that names no ' +
    'file reads the `<log4net>` section of the App.config or Web.config, and never a log4net.config beside it. The ' +
    'rule says nothing where the name is computed, or where the build or the deployment may supply the file.',
  examples: {
    faulty: consoleConfig(),
    sound: consoleConfig(),
    around: {
      faulty: programFiles(startAttribute('logging.config'), COPIED_CONFIG_XML),
      sound: programFiles(startAttribute('log4net.config'), COPIED_CONFIG_XML),
    },
  },
  checkProject: (project) =>
    project.readings
      .filter(({ outcome }) => outcome === 'not-found' || outcome === 'no-section')
      .map((reading) => findingFor(project, reading)),
});
