import { ACTIONS } from '../../project/transforms/actions';
import { containerOf, locatorOf } from '../../project/transforms/locators';
import type { Step } from '../../project/transforms/model';
import { xdtAttribute } from '../../project/transforms/namespaces';
import { encloses } from '../../xml/range';
import { attributeOf, type XmlElement } from '../../xml/tree';
import { xmlElement } from '../framework/example-configs';
import { defineRule } from '../framework/rule';
import { NEW_PATH_XML, transformExamples } from '../shared/transform-examples';
import { addingMatch } from '../shared/transform-fixes';
import {
  inEachTransform,
  keyOf,
  lineageOf,
  matchesOf,
  transformNameOf,
  type TransformFinding,
  type TransformRun,
} from '../shared/transform-runs';

/** Judges an element on the way to a step's `targets` that has no locator, where the config has several like it. */
function judge(
  loose: XmlElement,
  step: Step,
  targets: readonly XmlElement[],
  run: TransformRun,
): TransformFinding | undefined {
  const candidates = matchesOf(loose, step.before);
  if (new Set(candidates.map(({ parent }) => parent)).size === candidates.length) return undefined;
  const name = transformNameOf(step.element) ?? '';
  const takesAll = ACTIONS[name]?.reach === 'all';
  const hit = takesAll ? targets : targets.slice(0, 1);
  const holding = (found: readonly XmlElement[]): XmlElement[] =>
    candidates.filter((one) => found.some(({ range }) => encloses(one.range, range)));
  const changed = holding(hit);
  const hasRivals = holding(targets).length > 1;
  const written = keyOf(loose) ?? attributeOf(loose, 'type');
  const meant = candidates.filter((one) => written && attributeOf(one, written.name)?.value === written.value);
  // A type that all of them share, or that none has, singles out nothing.
  const key = keyOf(loose) ?? (meant.length === 1 ? written : undefined);
  const isAsMeant = !!key && changed.every((one) => meant.includes(one));
  if (!hasRivals && (isAsMeant || !key)) return undefined;
  if (takesAll && (isAsMeant || (!key && name === 'RemoveAll'))) return undefined;

  const label = changed[0] && keyOf(changed[0])?.value;
  const first = `the first <${loose.name}> that fits${label ? `, which is ${label}` : ''}`;
  const effect = takesAll && changed.length > 1 ? `all ${changed.length} <${loose.name}> elements` : first;
  const ignored = key ? ` ${key.name}="${key.value}" is not compared.` : '';
  const advice = isAsMeant
    ? 'That is right only as long as the order stays. Add a locator.'
    : `Add a locator${takesAll && !key ? ', unless that is meant' : ''}.`;
  return {
    severity: isAsMeant || (takesAll && !key) ? 'hint' : 'warning',
    message: `This <${loose.name}> has no xdt:Locator, so in ${run.environment} ${name} works on ${effect}.${ignored} ${advice}`,
    range: loose.nameRange,
    fixes: [key && meant.length > 0 && addingMatch(loose, key, step)],
  };
}

function findingsAt(step: Step, run: TransformRun): TransformFinding[] {
  const { element, messages } = step;
  if (messages.some(({ severity, isSuppressed }) => severity === 'error' || isSuppressed)) return [];
  // A path from the top decides alone where the element goes.
  if (/^\s*Insert(Before|After)\s*\(\s*\//.test(xdtAttribute(element, 'Transform')?.value ?? '')) return [];
  const searcher = ACTIONS[transformNameOf(element) ?? '']?.reach === 'parent' ? containerOf(element) : element;
  const targets = searcher ? matchesOf(searcher, step.before) : [];
  if (!searcher || targets.length === 0) return [];
  const way = lineageOf(searcher);
  return way
    .slice(way.findLastIndex((one) => locatorOf(one)?.name === 'XPath') + 1)
    .filter((one) => !locatorOf(one) && !one.attributes.some(({ name }) => /(^|:)locator$/i.test(name)))
    .flatMap((loose) => judge(loose, step, targets, run) ?? []);
}

function check(run: TransformRun): TransformFinding[] {
  const findings = run.steps.flatMap((step) => findingsAt(step, run));
  return findings.sort((a, b) => Number(a.severity === 'hint') - Number(b.severity === 'hint'));
}

export const transformWithoutLocator = defineRule({
  code: 'transform-without-locator',
  topic: 'transforms',
  severity: 'warning',
  summary: 'A transform has no locator, so it changes the first of several elements, or all of them.',
  explanation:
    'Writing `name="Audit"` in a transform selects nothing: only `xdt:Locator="Match(name)"` makes it count. Without ' +
    'a locator, `Replace`, `Remove` and the insertions take the first element that fits, and `SetAttributes`, ' +
    '`RemoveAttributes` and `RemoveAll` take every one. It is only a hint where the first happens to be the right ' +
    'one, or where no name is written and all may be meant.',
  examples: transformExamples(
    xmlElement('appender name="Audit"', NEW_PATH_XML),
    xmlElement('appender name="Audit" xdt:Locator="Match(name)"', NEW_PATH_XML),
  ),
  checkSurroundings: inEachTransform(check),
});
