import type { Notice } from '../../config/model';
import { surroundingsWithout, type Overridden } from '../../project/kept-project';
import type { Origin } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import type { Diagnostic } from '../../rules/diagnostic';
import type { Elsewhere } from '../../rules/framework/rule';
import { canSilence, silencing } from '../../rules/silence';
import { unnamedErrors } from '../../rules/unnamed-errors';
import { parseXml, type XmlError } from '../../xml/parse';
import { placesIn, positionsIn, type Place, type TextEdit } from '../../xml/range';
import { checkInForce } from '../environments/diagnostics';
import { loadInForce, textInForce, textOn } from '../environments/in-force';
import type { PageHost } from '../environments/model';

export interface ProblemsRequest {
  text: string;
  host: PageHost | undefined;
  fileName: string;
  surroundings?: Surroundings;
  /** The facts of the surroundings that the user has overridden. */
  overridden?: Overridden[];
  /** The errors that log4net reported while the user's scenario was played. */
  raised?: Notice[];
  /** What was wrong with the bytes that `text` was decoded from. */
  encodingProblem?: XmlError;
}

/** A diagnostic as plain data. `fixes` are titles, and `editsOfFix` takes their place in the list. */
export interface Problem extends Pick<Diagnostic, 'code' | 'severity' | 'message' | 'lookup'> {
  id: number;
  /** In an environment, this is a place in the transformed text, as are the view's ranges. */
  place: Place;
  /** Where the fault is written, in the base file or in a transform, when that is not `place`. */
  source?: Place;
  /** The fault lies in another file, and `place` is the nearest thing in the config. */
  elsewhere?: Origin;
  fixes: string[];
  canSilence: boolean;
}

let last: { text: string; key: string; found: Diagnostic[] } | undefined;

/** Remembers the last check, since a request that differs only in its events has the same diagnostics. */
function checked({ text, host, fileName, surroundings, overridden }: ProblemsRequest): Diagnostic[] {
  const around = surroundings && surroundingsWithout(surroundings, overridden);
  const key = JSON.stringify([host, fileName, around]);
  if (last?.text !== text || last.key !== key) last = { text, key, found: checkInForce(text, host, fileName, around) };
  return last.found;
}

function diagnosticsOf(request: ProblemsRequest): Diagnostic[] {
  const { text, host, raised = [], encodingProblem } = request;
  const found = checked(request);
  const configuration = raised.length > 0 ? loadInForce(text, host)?.configuration : undefined;
  const all = configuration ? [...found, ...unnamedErrors(configuration, raised, found)] : found;
  if (!encodingProblem) return all;
  const { message, range } = encodingProblem;
  return [{ code: 'unreadable-encoding', severity: 'error', message, range, fixes: [] }, ...all];
}

function originOf({ file, at }: Elsewhere, surroundings: Surroundings | undefined): Origin {
  const { line, column } = 'start' in at ? positionsIn(surroundings?.texts[file] ?? '')(at.start) : at;
  return { file, line, column };
}

/** Gives a function that says where a fault is written, if the text that was checked does not tell. */
function sourcesIn({ text, host, surroundings }: ProblemsRequest): (diagnostic: Diagnostic) => Place | undefined {
  const inForce = host?.environment && textInForce(text, host.environment);
  const transforms = surroundings?.environments.flatMap((environment) => environment.transforms) ?? [];
  return ({ code, range, elsewhere }) => {
    if (elsewhere && 'start' in elsewhere.at && transforms.includes(elsewhere.file))
      return { ...elsewhere.at, ...originOf(elsewhere, surroundings) };
    return inForce && (code === 'unreadable-encoding' ? placesIn(text) : inForce.placeOf)(range);
  };
}

export function problems(request: ProblemsRequest): Problem[] {
  const placeOf = placesIn(textOn(request.text, request.host));
  const sourceOf = sourcesIn(request);
  return diagnosticsOf(request).flatMap((diagnostic, id) => {
    const { range, fixes, elsewhere: other, ...rest } = diagnostic;
    const source = sourceOf(diagnostic);
    const place = placeOf(range);
    const elsewhere = other && originOf(other, request.surroundings);
    return place
      ? {
          ...rest,
          id,
          place,
          source,
          elsewhere,
          canSilence: canSilence(rest.code) && !source?.file,
          fixes: fixes.map(({ title }) => title),
        }
      : [];
  });
}

/** Gives the edits of a problem's fix. `silence` adds the comment that turns the diagnostic off for its element. */
export function editsOfFix(request: ProblemsRequest, id: number, fix: number | 'silence'): TextEdit[] {
  const diagnostic = diagnosticsOf(request)[id];
  if (fix !== 'silence') return diagnostic?.fixes[fix]?.edits() ?? [];
  const parsed = parseXml(request.text);
  if (!diagnostic || !parsed.ok) return [];
  const range = sourcesIn(request)(diagnostic) ?? diagnostic.range;
  return silencing(request.text, parsed.document, { ...diagnostic, range }).edits();
}
