import type { Surroundings } from '../../project/surroundings';
import { checkText } from '../../rules/check';
import type { Diagnostic } from '../../rules/diagnostic';
import { checkEnvironments } from '../../rules/environments';
import { isSilencedElsewhere } from '../../rules/project-check';
import { traceDiagnostic } from '../../rules/traced-result';
import { textInForce } from './in-force';
import type { PageHost } from './model';

const NOWHERE = { start: 0, end: 0 };

/**
 * The diagnostics of what an environment makes of a config, with those of its transforms. Their ranges are in the
 * transformed text. A fault that the base file has too keeps the base file's fixes, and any other has none, since a
 * fix that suits one environment may break the rest. With no environment chosen, all of them are judged, as by `check`.
 */
export function checkInForce(
  base: string,
  host: PageHost | undefined,
  fileName: string,
  surroundings: Surroundings | undefined,
): Diagnostic[] {
  if (!host?.environment)
    return surroundings ? checkEnvironments(base, host ?? {}, fileName, surroundings) : checkText(base, host, fileName);
  const { name, transforms } = host.environment;
  const own = surroundings?.environments.filter((one) => one.name === name) ?? [];
  const paths = transforms.map(({ path }) => path);
  const others = surroundings?.environments.flatMap((one) => (own.includes(one) ? [] : one.transforms)) ?? [];
  const isIn = (files: string[], { elsewhere }: Diagnostic): boolean => !!elsewhere && files.includes(elsewhere.file);
  const ofBase = checkText(base, host, fileName, surroundings).filter((one) => isIn(paths, one) || !isIn(others, one));
  const { text, origins, failure } = textInForce(base, host.environment);
  if (failure) return ofBase;

  const ofResult = checkText(text, host, fileName, surroundings && { ...surroundings, environment: name });
  const environment = { name, config: fileName, transforms: paths };
  const result = { text, origins, environment, base, transforms: transforms.map((file) => file.text) };
  const traced = ofResult.flatMap((found): Diagnostic | [] => {
    const moved = traceDiagnostic({ ...found, fixes: [] }, { ...result, outcome: 'applied', messages: [] });
    if (surroundings && isSilencedElsewhere(surroundings, moved)) return [];
    const isInTransform = isIn(paths, moved);
    const alike = isInTransform
      ? []
      : ofBase.filter(({ code, range }) => code === moved.code && range.start === moved.range.start);
    const twin = alike.find(({ message }) => message === found.message) ?? alike[0];
    // An environment may well leave aside an appender that the base file uses.
    if (found.code === 'unused-appender' && !twin && !isInTransform) return [];
    return { ...found, message: moved.message, fixes: twin?.fixes ?? [] };
  });
  return [...ofBase.filter((one) => isIn(paths, one)).map((one) => ({ ...one, range: NOWHERE })), ...traced];
}
