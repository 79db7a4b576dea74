import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { describeUnknown, tokensIn, unknownsIn } from './unknowns';

test.each([
  ['$(logging.Level)', ['logging.Level']],
  ['#{Dir}#\\#{Name}.log', ['Dir', 'Name']],
  ['#{A}#{B}#', ['A', 'B']],
  ['#{Octopus.Action[Web].Dir | ToLower}', ['Octopus.Action[Web].Dir | ToLower']],
  ['logs/__LOG_NAME__.log', ['LOG_NAME']],
  ['{{ level }} {{.Values.dir}} ${{ vars.X }}', ['level', '.Values.dir', 'vars.X']],
  ["{{ level | default('INFO') }}", ["level | default('INFO')"]],
  ['%property{$(Key)}', ['Key']],
])('%s has tokens', (text, names) => {
  expect(tokensIn(text).map(({ name }) => name)).toEqual(names);
});

test.each([
  '{{"a":%m}}',
  '{{ "a": 1 }}',
  '{{ level: %p }}',
  '{"user":%property{x}}',
  '%property{{x}}',
  '#{%thread}',
  '^#{2,3}a$(?:b)',
  '${Logging__File__Path}',
  'INSERT INTO __History VALUES ($1)',
  '______',
])('%s has none', (text) => {
  expect(tokensIn(text)).toEqual([]);
});

test('an appender lists its unknowns at any depth, without those that have a test value', () => {
  const { configuration } = loadOrThrow(
    `<log4net><appender name="A" type="log4net.Appender.FileAppender">
      <file type="log4net.Util.PatternString" value="\${DIR}/$(Given)/$(Open)/%property{job}-%processid.log" />
      <layout type="Shop.JsonLayout, Shop" />
    </appender></log4net>`,
    { tokens: { Given: 'x' } },
  );
  expect(configuration.appenders.flatMap(unknownsIn).map(describeUnknown)).toEqual([
    'the deployment token Open',
    'the environment variable DIR',
    'the property job',
    'the process id',
    'the type JsonLayout from another library',
  ]);
});
