import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { transformAttributeIn } from '../shared/transform';

function* check(context: RuleContext): Iterable<Finding> {
  const attribute = transformAttributeIn(context);
  if (!attribute) return;
  yield {
    message:
      'This is an XDT transform: a fragment that changes another config. Only its own values are checked; check the transformed file for the rest.',
    range: attribute.nameRange,
  };
}

export const transformFragment = defineRule({
  code: 'transform-fragment',
  topic: 'document',
  severity: 'hint',
  summary: 'The file is an XDT transform. Only what the base file cannot settle is checked.',
  explanation:
    'A file such as Web.Release.config is never read by log4net. The build applies it to a base file, which ' +
    'supplies the appenders, layouts and references that the transform leaves out. So only faults in the ' +
    "transform's own values are reported, such as a misspelled type. Nothing is wrong with using a transform: " +
    'check the transformed file as well.',
  examples: {
    faulty: xmlElement(
      'log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform"',
      xmlElement('root', '<level value="INFO" xdt:Transform="Replace" />'),
    ),
    sound: consoleConfig(),
  },
  inTransform: 'all',
  check,
});
