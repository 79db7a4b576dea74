import type { CodeFacts, CodeFilter, Doubt, LoggerFact, StartCall } from '../../model';
import { originOf, type Place } from '../outline/source-file';

const MOST_ALIKE = 5;

/** Gathers facts, each for the projects that compile the file in which it stands. */
export class Collector {
  readonly byProject = new Map<string, Required<CodeFacts>>();
  private readonly seen = new Set<string>();

  constructor(projects: readonly string[]) {
    for (const project of projects)
      this.byProject.set(project, { starts: [], loggers: [], doubts: [], types: [], filters: [] });
  }

  /** The facts of those projects that have nothing under this key yet. */
  private lacking(projects: Iterable<string>, key: string): Required<CodeFacts>[] {
    return [...projects].flatMap((project) => {
      const size = this.seen.size;
      return this.seen.add(`${project}\n${key}`).size > size ? (this.byProject.get(project) ?? []) : [];
    });
  }

  start(place: Place, start: Omit<StartCall, 'origin'>): void {
    const fact = { ...start, origin: originOf(place) };
    for (const facts of this.lacking(place.file.projects, JSON.stringify(fact))) facts.starts.push(fact);
  }

  /** A logger keeps the first place that asks for it. */
  logger(place: Place, name: string, through: LoggerFact['through']): void {
    for (const facts of this.lacking(place.file.projects, `${through} ${name}`)) {
      facts.loggers.push({ name, through, origin: originOf(place) });
    }
  }

  filter(place: Place, filter: Omit<CodeFilter, 'origin'>): void {
    for (const project of place.file.projects)
      this.byProject.get(project)?.filters.push({ ...filter, origin: originOf(place) });
  }

  type(projects: Iterable<string>, fullName: string): void {
    for (const facts of this.lacking(projects, `type ${fullName}`)) facts.types.push(fullName);
  }

  /** Of the doubts with one reason, a file keeps its first and a project its first few. */
  doubt(place: Place, about: Doubt['about'], reason: string): void {
    for (const facts of this.lacking(place.file.projects, `${about} ${place.file.path} ${reason}`)) {
      const alike = facts.doubts.filter((doubt) => doubt.about === about && doubt.reason === reason);
      if (alike.length < MOST_ALIKE) facts.doubts.push({ about, reason, origin: originOf(place) });
    }
  }
}
