import type { Range, TextEdit } from '../xml/range';
import { attributeOf, touches, type ScannedElement } from './scan';
import { elementsOf, type ScannedConfig } from './source';
import { spelledIn } from './spelling';

/** A place that spells an appender's name: its own `name`, or a `ref`. */
export interface Mention {
  name: string;
  range: Range;
  element: ScannedElement;
}

export type Renaming = { ok: true; edits: TextEdit[] } | { ok: false; reason: string };

function mentionsIn(source: ScannedConfig, kind: 'appender' | 'appender-ref'): Mention[] {
  return elementsOf(source, kind).flatMap((element) => {
    const { value, valueRange } = attributeOf(element, kind === 'appender' ? 'name' : 'ref') ?? {};
    return value && valueRange ? [{ name: value, range: valueRange, element }] : [];
  });
}

/** Maps each name to the appender that a reference leads to, which is the first with that name. */
export function appendersIn(source: ScannedConfig): Map<string, ScannedElement> {
  const found = new Map<string, ScannedElement>();
  for (const { name, element } of mentionsIn(source, 'appender')) if (!found.has(name)) found.set(name, element);
  return found;
}

/** Where one appender is declared and referred to. */
export interface Usage {
  /** The mention at the cursor. */
  mention: Mention;
  /** The appender's own name. It is absent when the references lead nowhere. */
  declaration?: Mention;
  references: Mention[];
}

export function usageAt(source: ScannedConfig, offset: number): Usage | undefined {
  const declarations = mentionsIn(source, 'appender');
  const references = mentionsIn(source, 'appender-ref');
  const mention = [...declarations, ...references].find(({ range }) => touches(range, offset));
  if (!mention) return undefined;
  const first = declarations.find(({ name }) => name === mention.name);
  // No reference leads to a later appender with the same name.
  if (mention !== first && declarations.includes(mention)) return { mention, declaration: mention, references: [] };
  return { mention, declaration: first, references: references.filter(({ name }) => name === mention.name) };
}

export function findDefinition(source: ScannedConfig, offset: number): Range | undefined {
  return usageAt(source, offset)?.declaration?.range;
}

/** Finds the references to the appender at the cursor, in the order of the text. */
export function findReferences(source: ScannedConfig, offset: number, withDeclaration: boolean): Range[] {
  const { declaration, references = [] } = usageAt(source, offset) ?? {};
  const mentions = declaration && withDeclaration ? [declaration, ...references] : references;
  return mentions.map(({ range }) => range).sort((a, b) => a.start - b.start);
}

/** The name that a rename at the cursor would change. */
export function prepareRename(source: ScannedConfig, offset: number): Pick<Mention, 'name' | 'range'> | undefined {
  const mention = usageAt(source, offset)?.mention;
  return mention && { name: mention.name, range: mention.range };
}

export function rename(source: ScannedConfig, offset: number, to: string): Renaming {
  const usage = usageAt(source, offset);
  if (!usage) return { ok: false, reason: 'There is no name of an appender here.' };
  if (to === usage.mention.name) return { ok: true, edits: [] };
  if (to.trim() === '') return { ok: false, reason: 'An appender needs a name.' };
  if (usage.declaration && appendersIn(source).has(to))
    return { ok: false, reason: `There is already an appender named "${to}".` };
  const edits: TextEdit[] = [];
  for (const range of findReferences(source, offset, true)) {
    const text = spelledIn(source.text, range, to);
    if (text === undefined) return { ok: false, reason: 'The name has a character that XML cannot hold.' };
    edits.push({ ...range, text });
  }
  return { ok: true, edits };
}
