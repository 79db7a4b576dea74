import { folderOf } from '../files/paths';
import { doubtsAboutAll, startOf, type FolderFacts, type PassedOver, type ProjectFacts } from '../model';

/** A folder that was not listed may hold any of a project's code, or its config. */
function doubtingUnlisted(project: ProjectFacts, unlisted: readonly PassedOver[]): ProjectFacts {
  const folders = [project.project, ...project.references].map(folderOf);
  const gap = unlisted.find(({ file }) => folders.some((folder) => file.startsWith(folder)));
  if (!gap) return project;
  const reason = `The folder ${gap.file} was passed over.`;
  return {
    ...project,
    doubts: [...project.doubts, ...doubtsAboutAll(reason, startOf(project.project))],
    readings: project.readings.map((one) => (one.outcome === 'found' ? one : { ...one, outcome: 'unknown' })),
  };
}

/** Adds the folders that the host could not list to what was passed over, and casts doubt on the projects around them. */
export function withUnlisted(facts: FolderFacts, unlisted: readonly PassedOver[]): FolderFacts {
  return {
    ...facts,
    projects: facts.projects.map((project) => doubtingUnlisted(project, unlisted)),
    passedOver: [...unlisted, ...facts.passedOver],
  };
}
