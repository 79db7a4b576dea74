import type { Notice } from '../../config/model';
import { tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { surroundingsWithout, type Overridden } from '../../project/kept-project';
import type { Origin } from '../../project/model';
import type { Surroundings } from '../../project/surroundings';
import { checkText } from '../../rules/check';
import type { Diagnostic } from '../../rules/diagnostic';
import type { Elsewhere } from '../../rules/framework/rule';
import { canSilence, silencing } from '../../rules/silence';
import { unnamedErrors } from '../../rules/unnamed-errors';
import { parseXml, type XmlError } from '../../xml/parse';
import { placesIn, positionsIn, type Place, type TextEdit } from '../../xml/range';

export interface ProblemsRequest {
  text: string;
  host: HostSettings | undefined;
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
  place: Place;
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
  if (last?.text !== text || last.key !== key) last = { text, key, found: checkText(text, host, fileName, around) };
  return last.found;
}

function diagnosticsOf(request: ProblemsRequest): Diagnostic[] {
  const { text, host, raised = [], encodingProblem } = request;
  const found = checked(request);
  const configuration = raised.length > 0 ? tryLoad(text, host)?.configuration : undefined;
  const all = configuration ? [...found, ...unnamedErrors(configuration, raised, found)] : found;
  if (!encodingProblem) return all;
  const { message, range } = encodingProblem;
  return [{ code: 'unreadable-encoding', severity: 'error', message, range, fixes: [] }, ...all];
}

function originOf({ file, at }: Elsewhere, surroundings: Surroundings | undefined): Origin {
  const { line, column } = 'start' in at ? positionsIn(surroundings?.texts[file] ?? '')(at.start) : at;
  return { file, line, column };
}

export function problems(request: ProblemsRequest): Problem[] {
  const placeOf = placesIn(request.text);
  return diagnosticsOf(request).flatMap(({ range, fixes, elsewhere: other, ...rest }, id) => {
    const place = placeOf(range);
    const elsewhere = other && originOf(other, request.surroundings);
    return place
      ? { ...rest, id, place, elsewhere, canSilence: canSilence(rest.code), fixes: fixes.map(({ title }) => title) }
      : [];
  });
}

/** Gives the edits of a problem's fix. `silence` adds the comment that turns the diagnostic off for its element. */
export function editsOfFix(request: ProblemsRequest, id: number, fix: number | 'silence'): TextEdit[] {
  const diagnostic = diagnosticsOf(request)[id];
  if (fix !== 'silence') return diagnostic?.fixes[fix]?.edits() ?? [];
  const parsed = parseXml(request.text);
  return diagnostic && parsed.ok ? silencing(request.text, parsed.document, diagnostic).edits() : [];
}
