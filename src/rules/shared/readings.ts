import { folderOf } from '../../project/files/paths';
import type { ProjectFacts, Reading } from '../../project/model';
import { fileNameOf } from '../../text/describe-place';
import type { RuleContext } from '../framework/context';
import type { Finding, ProjectFinding } from '../framework/rule';

/** Reports a start that gets no config. That may be meant where the application falls back on BasicConfigurator. */
export function failedReading(project: ProjectFacts, reading: Reading, cause: string, advice: string): ProjectFinding {
  const origin = reading.asked?.origin ?? reading.start.origin;
  return project.starts.some(({ kind }) => kind === 'basic')
    ? { origin, severity: 'hint', message: `${cause} The call of BasicConfigurator may make up for it. ${advice}` }
    : { origin, message: `${cause} So log4net stays unconfigured, and logs nothing. ${advice}` };
}

/** The project hands this file to log4net by its name, so System.Configuration never sees it. */
export function isReadDirectly({ surroundings }: RuleContext): boolean {
  const { project, config } = surroundings ?? {};
  if (!project || project.applicationConfig === config) return false;
  return project.readings.some((reading) => reading.config === config && reading.outcome === 'found');
}

/** A file of the folder as the project's code would name it. */
export function pathInProject(project: string, file: string): string {
  return file.slice(file.startsWith(folderOf(project)) ? folderOf(project).length : folderOf(file).length);
}

/** Lowers a finding about appenders to a hint where the project's code attaches or changes some itself. */
export function unlessCodeMends({ surroundings }: RuleContext, finding: Finding): Finding {
  const projects = surroundings?.project ? [surroundings.project, ...surroundings.otherProjects] : [];
  const origin = projects.flatMap(({ doubts }) => doubts).find(({ about }) => about === 'appenders')?.origin;
  if (!origin) return finding;
  const note = `The code in ${fileNameOf(origin.file)}, line ${origin.line}, may see to that.`;
  return { ...finding, severity: 'hint', message: `${finding.message} ${note}` };
}
