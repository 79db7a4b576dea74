import type { ProjectFacts } from '../project/model';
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
  return found.filter(({ code, elsewhere }) => {
    if (!elsewhere || 'line' in elsewhere.at) return true;
    const parsed = parseXml(surroundings.texts[elsewhere.file] ?? '');
    return !parsed.ok || !silencerOf(parsed.document)({ code, range: elsewhere.at });
  });
}
