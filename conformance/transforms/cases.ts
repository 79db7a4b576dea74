import { XDT_NAMESPACE } from '../../src/project/transforms/namespaces';
import { generateCase } from './generate';
import type { TransformCase } from './recorder';

const BASE = `<log4net>
  <!-- files -->
  <appender name="A" type="T"><file value="a.log" /></appender>
  <appender name="B" type="T"><file value="b.log" /><header>text</header></appender>
  <root><level value="INFO" /><appender-ref ref="A" /></root>
</log4net>`;

const BODIES: Record<string, string> = {
  'Replace takes the first of several': '<appender name="B" xdt:Transform="Replace" />',
  'SetAttributes takes all': '<appender name="B"><file value="x" xdt:Transform="SetAttributes" /></appender>',
  'Match keeps letter case': '<appender name="b" xdt:Locator="Match(name)" xdt:Transform="Remove" />',
  'Match does not trim one argument': '<appender name="B" xdt:Locator="Match( name )" xdt:Transform="Remove" />',
  'Match does not escape': `<appender name="it's" xdt:Locator="Match(name)" xdt:Transform="Remove" />`,
  'a condition that ends in a bracket': '<appender xdt:Locator="Condition(file[@value])" xdt:Transform="Remove" />',
  'a relative XPath': '<appender xdt:Locator="XPath(file)" xdt:Transform="RemoveAll" />',
  'XPath names the parent of an Insert': '<x xdt:Locator="XPath(//root)" xdt:Transform="Insert" />',
  'Insert without a parent': '<logger><level xdt:Transform="Insert" /></logger>',
  'InsertIfMissing without a locator': '<root><appender-ref ref="B" xdt:Transform="InsertIfMissing" /></root>',
  'InsertBefore goes where its path says': '<x xdt:Transform="InsertBefore(//level)" />',
  'InsertAfter without a match': '<x xdt:Transform="InsertAfter(logger)" />',
  'Insert inside Replace inserts twice': '<root xdt:Transform="Replace"><level xdt:Transform="Insert" /></root>',
  'a change inside Remove': '<root xdt:Transform="Remove"><level xdt:Transform="Replace" /></root>',
  'RemoveAttributes without names': '<appender xdt:Transform="RemoveAttributes" />',
  'a new root with nothing before it': '<x xdt:Locator="XPath(/*)" xdt:Transform="Replace" />',
  tokens: '<appender type="$(name).$(type)" xdt:Transform="SetTokenizedAttributes(type)" />',
  'a token that names nothing': '<appender type="$(other)" xdt:Transform="SetTokenizedAttributes" />',
  CommentOut: '<appender xdt:Transform="CommentOut" />',
  'a comment as the target': '<x xdt:Locator="XPath(//comment())" xdt:Transform="Remove" />',
  'a value over two lines': '<x value="a\nb&#9;c" xdt:Transform="Insert" />',
  'an attribute in lower case': '<root xdt:transform="Remove" />',
  'an attribute without a prefix': '<root Transform="Remove" />',
  'a name in lower case': '<root xdt:Transform="remove" />',
  'a broken locator that nothing uses': '<root xdt:Locator="Nothing" />',
  'an unknown xdt element': '<xdt:Other />',
  'a suppressed warning': '<logger xdt:Transform="Remove" xdt:SupressWarnings="true" />',
  'an element in a namespace': '<root><p:x xmlns:p="urn:p" p:y="1" xdt:Transform="Insert" /></root>',
};

export const CASES: Record<string, TransformCase> = {
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, body]) => [
      name,
      { base: BASE, transform: `<log4net xmlns:xdt="${XDT_NAMESPACE}">${body}</log4net>` },
    ]),
  ),
  ...Object.fromEntries(
    Array.from({ length: 200 }, (_, index) => [`generated ${index}`, generateCase(`kept/${index}`)]),
  ),
};
