import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { transformAttributeIn } from '../shared/transform';

function* check(context: RuleContext): Iterable<Finding> {
  const attribute = transformAttributeIn(context);
  if (!attribute) return;
  yield {
    message:
      'This is an XDT transform: a fragment that changes another config. Without that config, only its own values are checked. Check the folder that holds both, or the config with --transform.',
    range: attribute.nameRange,
  };
}

export const transformFragment = defineRule({
  code: 'transform-fragment',
  topic: 'document',
  severity: 'hint',
  summary: 'The file is an XDT transform that is checked without its base file.',
  explanation:
    'A file such as Web.Release.config is never read by log4net. The build applies it to a base file, which ' +
    'supplies the appenders, layouts and references that the transform leaves out. Where that file is not at hand, ' +
    "only faults in the transform's own values are reported, such as a misspelled type. Check the folder that holds " +
    'both, and the transform is applied and its whole result is judged.',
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
