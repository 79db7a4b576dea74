import type { Setup } from '../../analysis/start-up/model';
import type { KeptProject, Overridden } from '../../project/kept-project';
import type { LoggerFact, Origin } from '../../project/model';
import { useDocument, type DocumentState } from './document';

const NONE: LoggerFact[] = [];
const placesByList = new WeakMap<LoggerFact[], Map<string | null, string>>();

export const placeText = ({ file, line }: Pick<Origin, 'file' | 'line'>): string => `${file}:${line}`;

/** The file and line of each of the project's loggers, by name. The map keeps its identity while they stay the same. */
export function loggerPlacesOf({ project }: DocumentState): ReadonlyMap<string | null, string> {
  const loggers = project?.loggers ?? NONE;
  const places = placesByList.get(loggers) ?? new Map(loggers.map(({ name, origin }) => [name, placeText(origin)]));
  placesByList.set(loggers, places);
  return places;
}

export function useLoggerPlace(name: string | null): string | undefined {
  return useDocument((document) => loggerPlacesOf(document).get(name));
}

export const projectLoggerNames = (): string[] => useDocument.getState().project?.loggers.map(({ name }) => name) ?? [];

/** Whether two configs are the same one of the same folder, or were both opened alone. */
export function isSameConfig(one: KeptProject | undefined, other: KeptProject | undefined): boolean {
  const pathOf = (kept?: KeptProject): string => (kept?.folder ? `${kept.folder}/${kept.surroundings.config}` : '');
  return pathOf(one) === pathOf(other);
}

/** The start-up that the user has chosen, or else the project's. */
export const setupOf = ({ inputs, project }: DocumentState): Setup | undefined => inputs.setup ?? project?.setup?.value;

/** Whether the user has chosen another start-up than the project's. Playing the events with it changes nothing. */
export function isStartOverridden({ inputs: { setup }, project }: DocumentState): boolean {
  if (!setup || !project) return false;
  const found = project.setup?.value;
  const names = Object.keys({ ...found, ...setup }) as (keyof Setup)[];
  return names.some((name) => name !== 'drivesRun' && (setup[name] || undefined) !== (found?.[name] || undefined));
}

export function overriddenFacts(document: DocumentState): Overridden[] {
  return [...(document.project?.ignored ?? []), ...(isStartOverridden(document) ? (['start'] as const) : [])];
}
