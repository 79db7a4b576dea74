import { applyTransform } from '../../src/project/transforms/apply';
import { canonical } from '../../src/project/transforms/canonical';
import { parseXml } from '../../src/xml/parse';
import { descendants } from '../../src/xml/tree';
import type { Recording, TransformCase } from './recorder';

/** The XML of a result, with the places of its comments. The two engines put different white space around text. */
function asXml(text: string): string {
  const parsed = parseXml(text);
  if (!parsed.ok) return 'no document';
  const all = descendants(parsed.document.root).map(({ children }) => children);
  for (const child of all.flat()) if (child.kind === 'text') child.value = child.value.trim();
  const order = all.map((children) => children.map(({ kind }) => kind[1]).join(''));
  return `${canonical(parsed.document.root)} ${order.join()}`;
}

/** What the two engines must agree on. After an error a build writes nothing, so nothing else counts. */
export interface Verdict {
  xml: string;
  warns?: boolean;
}

export const recordedVerdict = ({ text, warnings }: Recording): Verdict =>
  text === null ? { xml: 'error' } : { xml: asXml(text), warns: warnings.length > 0 };

export function ourVerdict({ base, transform }: TransformCase): Verdict {
  const { outcome, text, messages } = applyTransform(base, transform);
  const isSaved = outcome === 'applied' && !messages.some(({ cause }) => cause === 'unsavable');
  return isSaved ? { xml: asXml(text), warns: messages.length > 0 } : { xml: 'error' };
}
