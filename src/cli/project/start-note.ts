import { isApplication, type ProjectFacts } from '../..';
import { pathOnDisk } from '../paths';

function loadsNoConfig(project: ProjectFacts): boolean {
  const { starts, readings, doubts } = project;
  const failed = readings.filter(({ outcome }) => outcome !== 'found' && outcome !== 'unknown');
  return isApplication(project) && !doubts.some(({ about }) => about === 'start') && failed.length === starts.length;
}

/** The commands play a config as if it were loaded, which would mislead where its application never gets that far. */
export function startNote(root: string, project: ProjectFacts | undefined): string[] {
  if (!project || !loadsNoConfig(project)) return [];
  const name = pathOnDisk(root, project.project);
  return [
    `This answer holds once the config is loaded, but ${name} loads none. Run "inspect" on its folder to see why.`,
  ];
}
