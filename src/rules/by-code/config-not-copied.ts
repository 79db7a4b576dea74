import type { ProjectFacts } from '../../project/model';
import { consoleConfig, COPIED_CONFIG_XML, programFiles, startAttribute } from '../framework/example-configs';
import { defineRule, type ProjectFinding } from '../framework/rule';
import { failedReading } from '../shared/readings';

function* checkProject(project: ProjectFacts): Iterable<ProjectFinding> {
  for (const reading of project.readings) {
    if (reading.outcome !== 'not-copied') continue;
    const file = reading.config ?? reading.asked?.value;
    yield failedReading(
      project,
      reading,
      `The build does not copy ${file} to where ${project.assemblyName} looks for it in its output folder.`,
      `Give the file CopyToOutputDirectory="PreserveNewest" in its project file, which Visual Studio calls "Copy if newer".`,
    );
  }
}

export const configNotCopied = defineRule({
  code: 'config-not-copied',
  topic: 'project',
  severity: 'warning',
  summary: 'The config lies in the project, but the build leaves it out of the output folder.',
  explanation:
    'The application runs from its output folder, and log4net looks for a relative path there. MSBuild copies a file ' +
    'to that folder only if its item has `CopyToOutputDirectory`. The SDK for ASP.NET Core sets that on config files ' +
    "by itself, and classic ASP.NET reads them in the project's folder.",
  examples: {
    faulty: consoleConfig(),
    sound: consoleConfig(),
    around: {
      faulty: programFiles(startAttribute('log4net.config')),
      sound: programFiles(startAttribute('log4net.config'), COPIED_CONFIG_XML),
    },
  },
  checkProject,
});
