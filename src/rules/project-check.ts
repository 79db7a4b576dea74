import type { ProjectFacts } from '../project/model';
import type { Surroundings } from '../project/surroundings';
import { parseXml } from '../xml/parse';
import { ALL_RULES } from './codes';
import { toDiagnostic, type Diagnostic } from './diagnostic';
import type { RuleContext } from './framework/context';
import { silencerOf } from './silence';

/** The faults of a project as such. Each has its place in `elsewhere`, and an empty range. */
export function checkProject(project: ProjectFacts): Diagnostic[] {
  return ALL_RULES.flatMap((rule) =>
    Array.from(rule.checkProject?.(project) ?? [], ({ origin: { file, line, column }, ...finding }) =>
      toDiagnostic(rule, { ...finding, range: { start: 0, end: 0 }, elsewhere: { file, at: { line, column } } }),
    ),
  );
}

/** The faults that show only with the files around the config, less those that a comment in such a file silences. */
export function checkSurroundings(context: RuleContext): Diagnostic[] {
  const { surroundings, configuration } = context;
  if (!surroundings) return [];
  const range = (configuration.section ?? configuration.document.root).startTag;
  const found = [
    ...(surroundings.project ? checkProject(surroundings.project) : []).map((diagnostic) => ({ ...diagnostic, range })),
    ...ALL_RULES.flatMap((rule) =>
      Array.from(rule.checkSurroundings?.(context, surroundings) ?? [], (finding) => toDiagnostic(rule, finding)),
    ),
  ];
  return found.filter((diagnostic) => !isSilencedElsewhere(surroundings, diagnostic));
}

/** Whether a comment in the XML file where a fault lies silences it. */
export function isSilencedElsewhere({ texts }: Surroundings, { code, elsewhere }: Diagnostic): boolean {
  if (!elsewhere || 'line' in elsewhere.at) return false;
  const text = texts[elsewhere.file] ?? '';
  const parsed = text.includes('log4net-studio-ignore') ? parseXml(text) : undefined;
  return !!parsed?.ok && silencerOf(parsed.document)({ code, range: elsewhere.at });
}
