import type { Range } from '../../xml/range';
import { childElements, descendants, type XmlElement } from '../../xml/tree';
import { ACTIONS, TRANSFORMS } from './actions';
import { plainPathOf } from './apart';
import { Draft } from './draft';
import { parseAsEngine, savingEdits } from './line-ends';
import { callOf, containerOf, pathOf, type Call } from './locators';
import { TransformError, type MessageCause, type Step, type Transformed } from './model';
import { namespaceOf, XDT_NAMESPACE, xdtAttribute } from './namespaces';
import { originsOf, type TracedEdit } from './origins';
import { Writer } from './writing';
import { select, shownPath, type PathNode } from './xpath';

/** The outermost element on the way to `element` whose path finds nothing. */
function firstUnmatched(element: XmlElement, document: PathNode): XmlElement {
  const { parent } = element;
  return parent && select(pathOf(parent), document, parent).length === 0 ? firstUnmatched(parent, document) : element;
}

function suppressesWarnings(element: XmlElement): boolean {
  // The engine spells it with one p.
  const attribute = xdtAttribute(element, 'SupressWarnings');
  const value = attribute?.value.trim().toLowerCase() ?? 'false';
  if (value === 'true' || value === 'false') return value === 'true';
  throw new TransformError('bad-syntax', 'SupressWarnings must be true or false.', attribute?.valueRange);
}

/** These leave the values that they match as they are, and touch nothing outside their matches. */
const IN_PLACE = new Set(['Replace', 'SetAttributes', 'RemoveAttributes', 'Remove', 'RemoveAll']);

type Report = (severity: 'error' | 'warning', cause: MessageCause, message: string, range: Range) => void;

function perform(draft: Draft, element: XmlElement, call: Call, writer: Writer, report: Report): TracedEdit[] {
  const action = ACTIONS[call.name];
  const { document } = draft;
  const warn = (cause: MessageCause, message: string): void =>
    report('warning', cause, message, call.attribute.valueRange);
  // A broken locator fails even an Insert, which makes no other use of it.
  pathOf(element);
  const searcher = action?.reach === 'parent' ? containerOf(element) : element;
  if (!action || !searcher) throw new TransformError('impossible', `${call.name} cannot work on the root element.`);
  const [first, ...others] = select(pathOf(searcher), document, element);
  if (!first) {
    const unmatched = firstUnmatched(searcher, document);
    const message = `No element matches ${shownPath(pathOf(unmatched))}.`;
    report(action.reach === 'parent' ? 'error' : 'warning', 'no-match', message, unmatched.nameRange);
    return [];
  }
  if (call.arguments.length > 0 && !action.takesArguments && !action.isQuiet)
    warn('needless-arguments', `${call.name} takes no arguments, and ignores these.`);
  if (others.length > 0 && action.reach === 'first' && !action.isQuiet)
    warn('several-matches', `${others.length + 1} elements match, and ${call.name} changes only the first.`);
  return action.edits({ element, call, targets: [first, ...others], document, writer, warn });
}

/** Applies an element, and then its children, which meet the document as the element has left it. */
function visit(draft: Draft, element: XmlElement, transform: { text: string; index: number }, onStep: OnStep): void {
  const step: Step = { element, before: draft.root, messages: [] };
  let isQuiet = false;
  let visitsChildren = false;
  const report: Report = (severity, cause, message, range) => {
    if (step.messages.some((earlier) => earlier.message === message)) return;
    const found = { severity, cause, message, range, transform: transform.index };
    const isSuppressed = isQuiet && severity === 'warning' && cause !== 'unsavable';
    step.messages.push({ ...found, isSuppressed });
    if (!isSuppressed) draft.messages.push(found);
  };
  const attribute = xdtAttribute(element, 'Transform');
  try {
    const call = callOf(element, 'Transform', TRANSFORMS);
    isQuiet = !!call && suppressesWarnings(element);
    visitsChildren = true;
    if (call) {
      const path = IN_PLACE.has(call.name) ? plainPathOf(element) : undefined;
      draft.catchUp(path);
      step.before = draft.root;
      const edits = perform(draft, element, call, new Writer(draft.text, transform, element), report);
      if (path && element.parent) draft.postpone(path, edits);
      else draft.edit(edits);
    }
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    report('error', error.reason, error.message, error.range ?? attribute?.valueRange ?? element.nameRange);
  }
  if (attribute) onStep(step, transform.index);
  if (visitsChildren) for (const child of childElements(element)) visit(draft, child, transform, onStep);
}

function applyOne(draft: Draft, text: string, index: number, onStep: OnStep): void {
  const parsed = parseAsEngine(text);
  if (!parsed.ok) {
    const { message, range } = parsed.error;
    draft.messages.push({ severity: 'error', cause: 'malformed', message, range, transform: index });
    return;
  }
  for (const element of descendants(parsed.document.root).filter((one) => namespaceOf(one) === XDT_NAMESPACE)) {
    const place = { range: element.nameRange, transform: index };
    if (element.localName === 'Import') {
      const message = `The studio cannot apply this transform: ${element.name} loads .NET code, which it does not run.`;
      draft.messages.push({ ...place, severity: 'error', cause: 'import', message });
    } else {
      const message = `<${element.name}> means nothing to a transform.`;
      draft.messages.push({ ...place, severity: 'warning', cause: 'unknown-element', message });
    }
  }
  visit(draft, parsed.document.root, { text, index }, onStep);
  try {
    draft.catchUp();
    if (draft.root) draft.edit(savingEdits(draft.text, draft.root, originsOf(draft.pieces)));
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    const { nameRange: range } = parsed.document.root;
    draft.messages.push({ severity: 'error', cause: error.reason, message: error.message, range, transform: index });
  }
}

type OnStep = (step: Step, transform: number) => void;

/** Applies transforms in order, as Microsoft.Web.Xdt does. What they leave alone stays letter for letter as it is. */
export function applyTransforms(base: string, transforms: readonly string[], onStep: OnStep = () => {}): Transformed {
  const draft = new Draft(base);
  if (draft.root) transforms.forEach((text, index) => applyOne(draft, text, index, onStep));
  const { text, messages, pieces } = draft;
  const isUnknown = messages.some(({ cause }) => cause === 'import');
  const outcome = isUnknown ? 'unknown' : messages.some(({ severity }) => severity === 'error') ? 'failed' : 'applied';
  return { outcome, text, messages, origins: originsOf(pieces) };
}

export const applyTransform = (base: string, transform: string): Transformed => applyTransforms(base, [transform]);
