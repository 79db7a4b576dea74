import type { Step } from '../../project/transforms/model';
import {
  contentAttributes,
  declarationOf,
  isDeclaration,
  localNameOf,
  namespaceAt,
  namespaceOf,
  prefixOf,
  XDT_NAMESPACE,
  xdtAttribute,
} from '../../project/transforms/namespaces';
import { rootOf } from '../../xml/parse';
import { textNodesOf } from '../../xml/splice-values';
import { attributeOf, childElements, descendants, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { xmlElement } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { transformExamples } from '../shared/transform-examples';
import { addingMatch, droppingAttribute, rewriting } from '../shared/transform-fixes';
import {
  inEachTransform,
  isRemoval,
  keyOf,
  lineageOf,
  matchesOf,
  transformNameOf,
  wholeAround,
  type TransformFinding,
  type TransformRun,
} from '../shared/transform-runs';

const XDT_ATTRIBUTES = ['Transform', 'Locator', 'SupressWarnings'];

/** Reports an attribute that is meant for the engine, but that the engine does not see. */
function unseenAttribute(element: XmlElement, attribute: XmlAttribute): TransformFinding | undefined {
  if (isDeclaration(attribute)) return undefined;
  const [prefix, name] = [prefixOf(attribute), localNameOf(attribute)];
  const meant = nearest(name, XDT_ATTRIBUTES)?.name;
  const declaration = prefix ? declarationOf(element, prefix) : undefined;
  if (declaration && declaration.value !== XDT_NAMESPACE) {
    if (meant?.toLowerCase() !== name.toLowerCase()) return undefined;
    return {
      message: `${prefix} does not stand for the namespace of transforms, so the build ignores every ${prefix}: attribute without a word. It must be ${XDT_NAMESPACE}, letter for letter.`,
      range: declaration.valueRange,
      fixes: [safe(rewriting('Use the namespace of transforms', declaration.valueRange, XDT_NAMESPACE))],
    };
  }
  const isInNamespace = namespaceOf(element, attribute) === XDT_NAMESPACE;
  if (isInNamespace ? meant === name : !/^(xdt[-_.]?)?(transform|locator)$/i.test(attribute.name)) return undefined;
  const word = meant ?? nearest(name.replace(/^xdt[-_.]?/i, ''), XDT_ATTRIBUTES)?.name;
  const right = word && `${prefix || 'xdt'}:${word}`;
  const canRename = right && namespaceAt(element, prefix || 'xdt') === XDT_NAMESPACE && !xdtAttribute(element, word);
  return {
    message: `The build ignores ${attribute.name} without a word. ${right ? `Write ${right}.` : 'It knows only Transform and Locator.'}`,
    range: attribute.nameRange,
    severity: word === 'SupressWarnings' ? 'hint' : 'warning',
    fixes: [!!canRename && safe(rewriting(`Use ${right}`, attribute.nameRange, right))],
  };
}

/** Reports a transform inside an element that is removed or written as a whole. */
function nestedStep({ element, messages }: Step): TransformFinding | undefined {
  const [around, attribute] = [wholeAround(element), xdtAttribute(element, 'Transform')];
  if (!around || !attribute || messages.some(({ severity }) => severity === 'error')) return undefined;
  const [outer, inner] = [transformNameOf(around), transformNameOf(element) ?? ''];
  const { range } = attribute;
  if (isRemoval(around)) {
    const message = `${inner} does nothing, because ${outer} has already taken away the <${around.name}> around it. Remove one of the two.`;
    return messages.length > 0 ? { message, range, severity: isRemoval(element) ? 'hint' : 'warning' } : undefined;
  }
  // What InsertIfMissing finds in place is left as it is, so a transform inside it has work to do.
  if (outer === 'InsertIfMissing' && !/^Insert(Before|After)?$/.test(inner)) return undefined;
  const repeats = /^Insert(Before|After)?$/.test(inner);
  const effect = repeats
    ? `${inner} then adds this <${element.name}> a second time`
    : `${inner} never meets what the config had there`;
  return {
    message: `${outer} writes the whole <${around.name}> around this element, so ${effect}. Remove one of the two transforms.`,
    range,
    severity: repeats ? 'warning' : 'hint',
    fixes: [!isRemoval(element) && droppingAttribute(`Remove the inner ${inner}`, element, attribute)],
  };
}

/** Without a locator, any element of the same name counts as the one that InsertIfMissing would add. */
function skippedInsertion(step: Step): TransformFinding | undefined {
  const { element, before } = step;
  const key = keyOf(element);
  if (transformNameOf(element) !== 'InsertIfMissing' || !key || xdtAttribute(element, 'Locator')) return undefined;
  const present = matchesOf(element, before);
  if (present.length === 0 || present.some((one) => attributeOf(one, key.name)?.value === key.value)) return undefined;
  return {
    message: `${key.value} is never inserted: without an xdt:Locator, InsertIfMissing takes any <${element.name}> for this one. Add a locator.`,
    range: element.nameRange,
    fixes: [addingMatch(element, key, step)],
  };
}

/** Whether the result holds what the element says anyway, so that it is only there for the reader. */
function isInResult(element: XmlElement, { after }: TransformRun): boolean {
  const textIn = (one: XmlElement): string =>
    textNodesOf(one)
      .map(({ value }) => value)
      .join('')
      .trim();
  const agrees = (one: XmlElement): boolean =>
    contentAttributes(element).every(({ name, value }) => attributeOf(one, name)?.value === value) &&
    [textIn(one), ''].includes(textIn(element));
  const saysNothing = contentAttributes(element).length === 0 && textIn(element) === '';
  return saysNothing || matchesOf(element, after).some(agrees);
}

/** Reports the outermost elements that say something new, where no xdt:Transform carries it into the result. */
function* idleElements(
  element: XmlElement,
  run: TransformRun,
  unseen: ReadonlySet<XmlElement>,
): Iterable<TransformFinding> {
  const inside = descendants(element);
  if (unseen.has(element) || wholeAround(element)) return;
  if (!run.concernsLogging(element) || inside.some((one) => unseen.has(one) || transformNameOf(one) !== undefined)) {
    for (const child of childElements(element)) yield* idleElements(child, run, unseen);
    return;
  }
  const lost = inside.find((one) => namespaceOf(one) !== XDT_NAMESPACE && !isInResult(one, run));
  if (!lost) return;
  const canSet = childElements(lost).length === 0 && matchesOf(lost, run.after).length === 1 && !keyOf(lost);
  const end = lost.attributes.at(-1)?.range.end;
  const hasPrefix = namespaceAt(lost, 'xdt') === XDT_NAMESPACE;
  yield {
    message: `This <${lost.name}> never reaches ${run.environment}: it has no xdt:Transform, and nothing around it is replaced or inserted. Give it one, or remove it.`,
    range: lost.nameRange,
    fixes: [
      canSet &&
        hasPrefix &&
        !!end &&
        rewriting('Add xdt:Transform="SetAttributes"', { start: end, end }, ' xdt:Transform="SetAttributes"'),
    ],
  };
}

function* check(run: TransformRun): Iterable<TransformFinding> {
  const root = run.after && rootOf(run.text);
  if (!root) return;
  const unseen = new Set<XmlElement>();
  for (const element of new Set(descendants(root).filter(run.concernsLogging).flatMap(lineageOf))) {
    const findings = element.attributes.flatMap((attribute) => unseenAttribute(element, attribute) ?? []);
    if (findings.length > 0) unseen.add(element);
    yield* findings;
  }
  for (const step of run.steps) {
    const finding = nestedStep(step) ?? skippedInsertion(step);
    if (finding) yield finding;
  }
  yield* idleElements(root, run, unseen);
}

export const transformIgnored = defineRule({
  code: 'transform-ignored',
  topic: 'transforms',
  severity: 'warning',
  summary: 'The build passes over a part of a transform without a word.',
  explanation:
    'Only `xdt:Transform` changes anything, spelled just so and in exactly the right namespace. An element without it ' +
    'merely shows the way to its children, whatever values it has. `InsertIfMissing` without a locator inserts nothing ' +
    'once there is any element of that name. A transform inside a `Replace` or an `Insert` runs afterwards, on the new ' +
    'element, so an inner `Insert` adds its element twice.',
  examples: transformExamples(
    xmlElement('root', '<level value="WARN" xdt:transform="Replace" />'),
    xmlElement('root', '<level value="WARN" xdt:Transform="Replace" />'),
  ),
  checkSurroundings: inEachTransform(check),
});
