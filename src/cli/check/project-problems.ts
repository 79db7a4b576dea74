// This is a module of its own, so that the command's thread loads the rules only when it needs them.
import { checkProject, type ProjectFacts } from '../..';
import { foreignProblemsOf, type ForeignProblem } from './problems';

export const projectProblems = (project: ProjectFacts): ForeignProblem[] => foreignProblemsOf(checkProject(project));
