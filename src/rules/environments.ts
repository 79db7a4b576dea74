import type { HostSettings } from '../engine/scenario';
import type { Environment } from '../project/model';
import type { Surroundings } from '../project/surroundings';
import { applyTransforms } from '../project/transforms/apply';
import { sourceOf } from '../project/transforms/origins';
import { listOf } from '../text/phrase';
import { checkText } from './check';
import type { Diagnostic } from './diagnostic';
import { isSilencedElsewhere } from './project-check';

const MILDEST_FIRST = ['hint', 'warning', 'error'];

function placeKey({ code, range, elsewhere }: Diagnostic): string {
  return JSON.stringify([code, elsewhere?.file, elsewhere?.at ?? range.start]);
}

/** The diagnostics of an environment's result, each at its place in the base or in a transform. */
function checkResult(
  text: string,
  settings: HostSettings,
  fileName: string,
  surroundings: Surroundings,
  { name, transforms }: Environment,
): Diagnostic[] {
  const result = applyTransforms(
    text,
    transforms.map((file) => surroundings.texts[file] ?? ''),
  );
  // The rules about transforms say why there is no result.
  if (result.outcome !== 'applied') return [];
  const traced = checkText(result.text, settings, fileName, { ...surroundings, environment: name }).map((found) => {
    const { transform, range } = sourceOf(result.origins, found.range);
    const file = transforms[transform ?? -1];
    const inTransform = file === undefined ? undefined : { file, at: range };
    const caveat = /\blines? \d/.test(found.message) ? ' The lines are those of the transformed file.' : '';
    return {
      ...found,
      message: found.message + caveat,
      range: inTransform ? { start: 0, end: 0 } : range,
      elsewhere: found.elsewhere ?? inTransform,
      // The fixes edit the result, which is no file.
      fixes: [],
    };
  });
  return traced.filter((diagnostic) => !isSilencedElsewhere(surroundings, diagnostic));
}

/**
 * Checks a config and what each of its environments makes of it. A fault that the config has already is reported once,
 * and a new one names its environments. With `resultsOnly`, a fault that the transforms remove is not reported.
 */
export function checkEnvironments(
  text: string,
  settings: HostSettings,
  fileName: string,
  surroundings: Surroundings,
  resultsOnly = false,
): Diagnostic[] {
  const ofBase = checkText(text, settings, fileName, surroundings);
  if (ofBase.some(({ code }) => code === 'malformed-xml')) return ofBase;
  const byPlace = new Map<string, Diagnostic[]>();
  for (const one of ofBase) byPlace.set(placeKey(one), [...(byPlace.get(placeKey(one)) ?? []), one]);
  const lasting = new Set<Diagnostic>();
  const added = new Map<string, { diagnostic: Diagnostic; names: string[] }>();
  for (const environment of surroundings.environments) {
    for (const diagnostic of checkResult(text, settings, fileName, surroundings, environment)) {
      const rank = MILDEST_FIRST.indexOf(diagnostic.severity);
      const known =
        byPlace.get(placeKey(diagnostic))?.filter(({ severity }) => MILDEST_FIRST.indexOf(severity) >= rank) ?? [];
      for (const one of known) lasting.add(one);
      // An environment may well leave aside an appender that the base or another environment uses.
      if (known.length > 0 || (diagnostic.code === 'unused-appender' && !diagnostic.elsewhere)) continue;
      const key = placeKey(diagnostic) + diagnostic.message;
      added.set(key, { diagnostic, names: [...(added.get(key)?.names ?? []), environment.name] });
    }
  }
  const transforms = surroundings.environments.flatMap((environment) => environment.transforms);
  const isAboutTransform = ({ elsewhere }: Diagnostic): boolean => !!elsewhere && transforms.includes(elsewhere.file);
  return [
    ...ofBase.filter((one) => !resultsOnly || lasting.has(one) || isAboutTransform(one)),
    ...[...added.values()].map(({ diagnostic, names }) => ({
      ...diagnostic,
      message: `In ${listOf(names)}: ${diagnostic.message}`,
    })),
  ];
}
