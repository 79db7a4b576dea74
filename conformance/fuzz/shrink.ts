import type { JsonObject } from '../scenario-json';
import type { Draft, DraftStep, Element } from './draft';

const OPTIONAL_ATTRIBUTES = ['additivity', 'threshold', 'update'];
const REQUIRED_FIELDS = ['log', 'logger', 'level', 'wait', 'restart', 'hold', 'letGo', 'type', 'os'];

/** Yields the list without each item in turn, and then with each item made smaller. */
function* smallerLists<T>(items: readonly T[], smaller: (item: T) => Iterable<T>): Generator<T[]> {
  for (const index of items.keys()) yield items.toSpliced(index, 1);
  for (const [index, item] of items.entries()) for (const less of smaller(item)) yield items.with(index, less);
}

function* smallerElements(element: Element): Generator<Element> {
  const { name, attributes } = element;
  for (const children of smallerLists(element.children, smallerElements)) yield { ...element, children };
  for (const key of OPTIONAL_ATTRIBUTES)
    if (attributes[key] !== undefined) yield { ...element, attributes: { ...attributes, [key]: undefined } };
  if (name === 'conversionPattern' && attributes.value)
    for (const parts of smallerLists(attributes.value.split(/(?=%)/), () => []))
      yield { ...element, attributes: { value: parts.join('') } };
}

function* smallerObjects(object: JsonObject): Generator<JsonObject> {
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    if (!REQUIRED_FIELDS.includes(key) && key !== 'message')
      yield Object.fromEntries(Object.entries(object).filter(([other]) => other !== key));
    if (key === 'message' && value !== 'm') yield { ...object, message: 'm' };
    if (key === 'repeat' && Number(value) > 1) yield { ...object, repeat: Number(value) - 1 };
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
      for (const less of smallerObjects(value as JsonObject)) yield { ...object, [key]: less };
  }
}

function* smallerSteps(step: DraftStep): Generator<DraftStep> {
  if ('json' in step) for (const json of smallerObjects(step.json)) yield { json };
  else for (const reload of smallerElements(step.reload)) yield { reload };
}

function* smallerDrafts(draft: Draft): Generator<Draft> {
  for (const steps of smallerLists(draft.steps, smallerSteps)) yield { ...draft, steps };
  for (const config of smallerElements(draft.config)) yield { ...draft, config };
  for (const host of smallerObjects(draft.host)) yield { ...draft, host };
}

/** A draft that still fails, and stops failing when any one more part is taken out. */
export async function shrink(draft: Draft, fails: (candidate: Draft) => Promise<boolean>): Promise<Draft> {
  let smallest = draft;
  let candidates = [...smallerDrafts(smallest)];
  // Going on from the last success, not from the top, saves trying the same failures again and again.
  for (let at = 0, misses = 0; misses < candidates.length;) {
    at %= candidates.length;
    const candidate = candidates[at];
    if (candidate && (await fails(candidate))) {
      smallest = candidate;
      candidates = [...smallerDrafts(smallest)];
      misses = 0;
    } else {
      at++;
      misses++;
    }
  }
  return smallest;
}
