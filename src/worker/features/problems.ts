import { checkText } from '../../analysis/rules/check';
import type { Diagnostic } from '../../analysis/rules/diagnostic';
import { silencing } from '../../analysis/rules/silence';
import { placesIn } from '../../analysis/run';
import type { Place } from '../../analysis/view-model';
import type { HostSettings } from '../../engine/scenario';
import { parseXml } from '../../xml/parse';
import type { TextEdit } from '../../xml/range';

export interface ProblemsRequest {
  text: string;
  host: HostSettings | undefined;
  fileName: string;
}

/** A diagnostic as plain data. `fixes` are titles, and `editsOfFix` takes their place in the list. */
export interface Problem extends Pick<Diagnostic, 'code' | 'severity' | 'message' | 'lookup'> {
  id: number;
  place: Place;
  fixes: string[];
}

const diagnosticsOf = ({ text, host, fileName }: ProblemsRequest): Diagnostic[] => checkText(text, host, fileName);

export function problems(request: ProblemsRequest): Problem[] {
  const placeOf = placesIn(request.text);
  return diagnosticsOf(request).flatMap(({ range, fixes, ...rest }, id) => {
    const place = placeOf(range);
    return place ? { ...rest, id, place, fixes: fixes.map(({ title }) => title) } : [];
  });
}

/** `silence` adds the comment that turns the diagnostic off for its element. */
export function editsOfFix(request: ProblemsRequest, id: number, fix: number | 'silence'): TextEdit[] {
  const diagnostic = diagnosticsOf(request)[id];
  if (fix !== 'silence') return diagnostic?.fixes[fix]?.edits() ?? [];
  const parsed = parseXml(request.text);
  return diagnostic && parsed.ok ? silencing(request.text, parsed.document, diagnostic).edits() : [];
}
