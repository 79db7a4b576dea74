import { applyTransforms } from '../../project/transforms/apply';
import { pathOf } from '../../project/transforms/locators';
import { loggingTest } from '../../project/transforms/logging-part';
import { TransformError, type Step, type TransformMessage } from '../../project/transforms/model';
import { xdtAttribute } from '../../project/transforms/namespaces';
import { pathDocument, select } from '../../project/transforms/xpath';
import { rootOf } from '../../xml/parse';
import { attributeOf, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { oncePerCheck, type RuleContext } from '../framework/context';
import type { Finding } from '../framework/rule';

/** One transform file, applied to what the transforms before it in its chain have made. */
export interface TransformRun {
  file: string;
  text: string;
  /** The environment that the file belongs to. */
  environment: string;
  /** Only those that concern log4net. */
  steps: Step[];
  /** The messages about the whole file, such as that it is not well formed. */
  general: TransformMessage[];
  /** The root of the result. */
  after: XmlElement | undefined;
  concernsLogging(element: XmlElement): boolean;
}

/** Applies each transform around a config. A transformed result has none, since they have been judged with its base. */
const transformRuns = oncePerCheck(({ text: base, configuration, surroundings }): TransformRun[] => {
  if (!surroundings || surroundings.environment !== undefined) return [];
  const { root } = configuration.document;
  const isLogging = loggingTest(root);
  const concernsLogging = (element: XmlElement): boolean => root === configuration.section || isLogging(element);
  const runs = new Map<string, TransformRun>();
  for (const { name, transforms } of surroundings.environments.toSorted(
    (a, b) => a.transforms.length - b.transforms.length,
  )) {
    const texts = transforms.flatMap((file) => surroundings.texts[file] ?? []);
    if (texts.length < transforms.length) continue;
    transforms.forEach((file, index) => {
      if (runs.has(file)) return;
      const steps: Step[] = [];
      const result = applyTransforms(base, texts.slice(0, index + 1), (step, transform) => {
        if (transform === index && concernsLogging(step.element)) steps.push(step);
      });
      const general = result.messages.filter(({ cause }) => cause === 'malformed' || cause === 'import');
      // Behind a transform that cannot be applied, it is not known what this one meets.
      if (general.some(({ transform }) => transform !== index)) return;
      const known = general.length === 0;
      const after = known ? rootOf(result.text) : undefined;
      runs.set(file, {
        file,
        text: texts[index] ?? '',
        environment: name,
        steps: known ? steps : [],
        general,
        after,
        concernsLogging,
      });
    });
  }
  return [...runs.values()];
});

/** A fault in a transform. Its range and its fixes are in the transform's text. */
export type TransformFinding = Omit<Finding, 'elsewhere'>;

/** Makes a rule's `checkSurroundings` from its check of one transform. Of the findings at one place, the first is kept. */
export function inEachTransform(
  check: (run: TransformRun, context: RuleContext) => Iterable<TransformFinding>,
): (context: RuleContext) => Iterable<Finding> {
  return function* (context) {
    const { section, document } = context.configuration;
    for (const run of transformRuns(context)) {
      const places = new Set<number>();
      for (const { range, fixes = [], ...finding } of check(run, context)) {
        if (places.has(range.start)) continue;
        places.add(range.start);
        const elsewhere = { file: run.file, at: range, fixes: fixes.filter((fix) => !!fix) };
        yield { ...finding, range: (section ?? document.root).nameRange, elsewhere };
      }
    }
  };
}

/** The elements of a document that an element of a transform stands for. A broken locator finds none. */
export function matchesOf(element: XmlElement, root: XmlElement | undefined): XmlElement[] {
  if (!root) return [];
  const document = documents.get(root) ?? pathDocument([root]);
  documents.set(root, document);
  try {
    return select(pathOf(element), document, element).flatMap((node) => node.element ?? []);
  } catch (error) {
    if (error instanceof TransformError) return [];
    throw error;
  }
}

const documents = new WeakMap<XmlElement, ReturnType<typeof pathDocument>>();

/** The elements around one, from the root inwards, and then the element itself. */
export const lineageOf = (element: XmlElement): XmlElement[] => [
  ...(element.parent ? lineageOf(element.parent) : []),
  element,
];

/** The name in an element's xdt:Transform, without its arguments. */
export const transformNameOf = (element: XmlElement): string | undefined =>
  xdtAttribute(element, 'Transform')?.value.split('(')[0]?.trim();

/** The attribute by which a person tells the element from its siblings. */
export const keyOf = (element: XmlElement): XmlAttribute | undefined =>
  attributeOf(element, 'name') ?? attributeOf(element, 'ref') ?? attributeOf(element, 'key');

/** The element around this one that an xdt:Transform removes or writes as a whole. */
export function wholeAround(element: XmlElement): XmlElement | undefined {
  const around = lineageOf(element).slice(0, -1);
  return around.find((one) => /^(Replace|Insert\w*|Remove(All)?|CommentOut)$/.test(transformNameOf(one) ?? ''));
}

export const isRemoval = (element: XmlElement): boolean =>
  /^(Remove(All)?|CommentOut)$/.test(transformNameOf(element) ?? '');
