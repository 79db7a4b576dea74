import { applyTransforms } from '../../project/transforms/apply';
import { locatorOf } from '../../project/transforms/locators';
import type { Step } from '../../project/transforms/model';
import { namespaceOf, xdtAttribute } from '../../project/transforms/namespaces';
import { listOf } from '../../text/phrase';
import { rootOf } from '../../xml/parse';
import { renameElement } from '../../xml/splice-elements';
import { escapeValue } from '../../xml/splice-values';
import { attributeOf, childElements, type XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { xmlElement } from '../framework/example-configs';
import { safe, type Fix } from '../framework/fix';
import { defineRule } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { NEW_PATH_XML, transformExamples } from '../shared/transform-examples';
import { droppingAttribute, rewriting } from '../shared/transform-fixes';
import {
  inEachTransform,
  isRemoval,
  lineageOf,
  matchesOf,
  transformNameOf,
  wholeAround,
  type TransformFinding,
  type TransformRun,
} from '../shared/transform-runs';

interface Lead {
  advice: string;
  fix?: Fix;
}

/** Explains a Match that none of the elements of the right name passes. */
function leadOnValue(unmatched: XmlElement, namesakes: readonly XmlElement[], step: Step): Lead | undefined {
  const locator = locatorOf(unmatched);
  if (locator?.name !== 'Match') return undefined;
  for (const key of locator.arguments.flatMap((name) => attributeOf(unmatched, name) ?? [])) {
    const values = [...new Set(namesakes.flatMap((one) => attributeOf(one, key.name)?.value ?? []))];
    if (values.length === 0 || values.includes(key.value)) continue;
    if (key.name === 'value' && unmatched === step.element && namesakes.length === 1 && !isRemoval(unmatched)) {
      const advice = 'Match(value) looks for the value that is written here, which the config does not have yet.';
      return { advice, fix: droppingAttribute('Remove the locator', unmatched, locator.attribute) };
    }
    const guess = nearest(key.value, values);
    if (!guess)
      return {
        advice: `The config has only ${listOf(values.slice(0, 8).map((value) => `"${value}"`))}${values.length > 8 ? ', among others' : ''}.`,
      };
    const isCase = guess.name.toLowerCase() === key.value.toLowerCase();
    const fix = rewriting(`Use ${guess.name}`, key.valueRange, escapeValue(guess.name, key.quote));
    const advice = `The nearest is "${guess.name}"${isCase ? ', and Match keeps letter case' : ''}.`;
    return { advice, fix: safe(fix, isCase && guess.certain) };
  }
  return undefined;
}

/** Explains why no element has the name, where the config has something like it. */
function leadOnName(unmatched: XmlElement, siblings: readonly XmlElement[]): Lead | undefined {
  const twin = siblings.find(({ localName }) => localName === unmatched.localName);
  if (twin) {
    const namespace = namespaceOf(twin) ? `the namespace ${namespaceOf(twin)}` : 'no namespace';
    return { advice: `The config's <${twin.name}> is in ${namespace}, so the transform's must be too.` };
  }
  const settingOf = (one: XmlElement): string =>
    (one.name === 'param' ? (attributeOf(one, 'name')?.value ?? '') : one.name).toLowerCase();
  const same = siblings.find((one) => settingOf(one) === settingOf(unmatched));
  if (same && [same.name, unmatched.name].includes('param')) {
    const spelling = same.name === 'param' ? `param name="${attributeOf(same, 'name')?.value}"` : same.name;
    return { advice: `The config spells it <${spelling}>, and a transform must do the same.` };
  }
  const guess = nearest(
    unmatched.name,
    siblings.map(({ name }) => name),
  );
  if (guess) {
    const fix = { title: `Use <${guess.name}>`, edits: () => renameElement(unmatched, guess.name) };
    return { advice: `The nearest is <${guess.name}>.`, fix: safe(fix, !!same) };
  }
  return unmatched.parent
    ? undefined
    : { advice: `The config's root is <${siblings[0]?.name}>, so the transform's must be too.` };
}

function leadOn(unmatched: XmlElement, step: Step): Lead | undefined {
  const { before, element } = step;
  if (!before || locatorOf(unmatched)?.name === 'XPath') return undefined;
  const siblings = unmatched.parent ? matchesOf(unmatched.parent, before).flatMap(childElements) : [before];
  const namesakes = siblings.filter(
    (one) => one.localName === unmatched.localName && namespaceOf(one) === namespaceOf(unmatched),
  );
  if (namesakes.length > 0) return leadOnValue(unmatched, namesakes, step);
  const lead = leadOnName(unmatched, siblings);
  const attribute = xdtAttribute(element, 'Transform');
  const writes = /^(Replace|SetAttributes)$/.test(transformNameOf(element) ?? '');
  if (lead || unmatched !== element || !attribute || !writes) return lead;
  return {
    advice: 'Only an insertion adds an element.',
    fix: rewriting('Use InsertIfMissing', attribute.valueRange, 'InsertIfMissing'),
  };
}

/** Removing an element before inserting it is a way to replace it whether or not it is there. */
function makesRoom({ element }: Step): boolean {
  const later = (element.parent ? childElements(element.parent) : []).filter(
    ({ range }) => range.start > element.range.start,
  );
  return (
    isRemoval(element) && later.some((one) => one.name === element.name && transformNameOf(one)?.startsWith('Insert'))
  );
}

/** A publish profile is often kept out of the repository, so a transform may run after Release without our knowing. */
function afterRelease({ text, surroundings }: RuleContext, run: TransformRun): XmlElement | undefined {
  const release = surroundings?.environments.find(({ name }) => /^release$/i.test(name));
  const own = surroundings?.environments.find(({ name }) => name === run.environment);
  if (!release || own?.transforms.length !== 1 || /^(release|debug)$/i.test(run.environment)) return undefined;
  return rootOf(
    applyTransforms(
      text,
      release.transforms.flatMap((file) => surroundings?.texts[file] ?? []),
    ).text,
  );
}

function* check(run: TransformRun, context: RuleContext): Iterable<TransformFinding> {
  for (const step of run.steps) {
    const around = wholeAround(step.element);
    for (const { cause, severity, message, range, isSuppressed } of step.messages) {
      if (isSuppressed || !['no-match', 'no-sibling', 'no-attribute'].includes(cause)) continue;
      if (around && isRemoval(around) && severity === 'warning') continue;
      const unmatched = lineageOf(step.element).find(({ nameRange }) => nameRange.start === range.start);
      const name = transformNameOf(step.element);
      if (
        unmatched &&
        matchesOf(unmatched, context.configuration.document.root).length === 0 &&
        matchesOf(unmatched, afterRelease(context, run)).length > 0
      ) {
        yield {
          severity: 'hint',
          range,
          message: `${message} ${name} works only if the Release transform is applied first.`,
        };
        continue;
      }
      const lead = unmatched && leadOn(unmatched, step);
      const effect =
        severity === 'error'
          ? `So ${name} fails, and the build of ${run.environment} with it.`
          : `So ${name} ${cause === 'no-attribute' ? 'leaves that out' : 'changes nothing'} in ${run.environment}.`;
      yield {
        severity: makesRoom(step) && !lead?.fix ? 'hint' : severity,
        message: [message, effect, lead?.advice ?? 'Correct it, or remove it.'].join(' '),
        range,
        fixes: [lead?.fix],
      };
    }
  }
}

export const transformMatchesNothing = defineRule({
  code: 'transform-matches-nothing',
  topic: 'transforms',
  severity: 'warning',
  summary: 'A transform looks for an element or an attribute that the config does not have.',
  explanation:
    'A transform finds its target by the names of the elements around it and by its locator. Both keep letter case, ' +
    'and `<param name="File">` is not `<file>`, although log4net takes them alike. If nothing matches, the build only ' +
    'warns, and the environment ships with the value that was meant for development. An insertion that finds no place ' +
    'fails the build, and is reported as an error.',
  examples: transformExamples(
    xmlElement('appender name="audit" xdt:Locator="Match(name)"', NEW_PATH_XML),
    xmlElement('appender name="Audit" xdt:Locator="Match(name)"', NEW_PATH_XML),
  ),
  checkSurroundings: inEachTransform(check),
});
