import { TRANSFORMS } from '../../project/transforms/actions';
import { LOCATORS } from '../../project/transforms/locators';
import type { TransformMessage } from '../../project/transforms/model';
import { listOf } from '../../text/phrase';
import { xmlElement } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { transformExamples } from '../shared/transform-examples';
import { rewriting } from '../shared/transform-fixes';
import { inEachTransform, type TransformFinding, type TransformRun } from '../shared/transform-runs';

function failure({ cause, message, range }: TransformMessage, { text, environment }: TransformRun): TransformFinding {
  if (cause === 'import')
    return { severity: 'hint', message: `${message} So it cannot tell how ${environment} logs.`, range };
  if (cause === 'unsavable') return { severity: 'warning', message, range };
  const said = `${message} So the build of ${environment} fails.`;
  const word = /[\p{L}\p{N}_]+/u.exec(text.slice(range.start, range.end));
  if (cause !== 'unknown-name' || !word) return { message: said, range };
  const names = /Locator\s*=\s*["']$/.test(text.slice(0, range.start)) ? LOCATORS : TRANSFORMS;
  const guess = nearest(word[0], names);
  const start = range.start + word.index;
  return {
    message: `${said} Use ${guess?.name ?? listOf(names, 'or')}.`,
    range,
    fixes: [
      guess && safe(rewriting(`Use ${guess.name}`, { start, end: start + word[0].length }, guess.name), guess.certain),
    ],
  };
}

function check(run: TransformRun): TransformFinding[] {
  // An insertion that finds no place fails too, but transform-matches-nothing has more to say about it.
  const errors = run.steps
    .flatMap(({ messages }) => messages)
    .filter(
      ({ severity, cause }) =>
        cause === 'unsavable' || (severity === 'error' && cause !== 'no-match' && cause !== 'no-sibling'),
    );
  return [...run.general, ...errors].map((error) => failure(error, run));
}

export const transformFails = defineRule({
  code: 'transform-fails',
  topic: 'transforms',
  severity: 'error',
  summary: 'A transform has a mistake that stops the build.',
  explanation:
    'The build stops at XML that is not well formed, at an unknown transform or locator, at a `Match` on an attribute ' +
    'that the element does not have, and at a path that is not XPath 1.0. Many transforms run only on publishing, so ' +
    'this may show late. A transform with `xdt:Import` loads code that the studio does not run, and gets only a hint ' +
    'that its result is not known.',
  examples: transformExamples(
    xmlElement('root', '<level value="WARN" xdt:Transform="SetAttribute" />'),
    xmlElement('root', '<level value="WARN" xdt:Transform="SetAttributes" />'),
  ),
  checkSurroundings: inEachTransform(check),
});
