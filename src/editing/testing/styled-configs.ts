import fc from 'fast-check';

const styles = fc.record({
  quote: fc.constantFrom('"', "'"),
  unit: fc.constantFrom('  ', '    ', '\t'),
  lineEnds: fc.constantFrom(['\n'], ['\r\n'], ['\r\n', '\n', '\n'], ['']),
  close: fc.constantFrom('/>', ' />'),
  params: fc.constantFrom([true], [false], [true, false]),
  enclosed: fc.boolean(),
});

/** One working config, with the appenders A (rolling file), B (console) and F (forwards to B), in many styles. */
export const styledConfigs = styles.map(({ quote, unit, lineEnds, close, params, enclosed }) => {
  let count = 0;
  const value = (name: string, text: string) =>
    params[count++ % params.length]
      ? `<param name="${name[0]!.toUpperCase()}${name.slice(1)}" value="${text}"${close}`
      : `<${name} value="${text}"${close}`;
  const nest = (start: string, ...lines: string[]) => [
    `<${start}>`,
    ...lines.map((line) => unit + line),
    `</${start.split(' ')[0]}>`,
  ];
  const layout = () =>
    nest('layout type="log4net.Layout.PatternLayout"', value('conversionPattern', '%p %c &lt;%m&gt;%n'));
  const section = nest(
    'log4net',
    '<!-- appenders -->',
    ...nest(
      'appender name="A" type="log4net.Appender.RollingFileAppender"',
      `${value('file', 'a.log')} <!-- beside the program -->`,
      value('maximumFileSize', '1MB'),
      ...nest('filter type="log4net.Filter.StringMatchFilter"', value('stringToMatch', 'x')),
      ...nest('filter type="log4net.Filter.LevelRangeFilter"', value('levelMin', 'INFO')),
      ...layout(),
    ),
    ...nest('appender name="B" type="log4net.Appender.ConsoleAppender"', ...layout()),
    ...nest('appender name="F" type="log4net.Appender.ForwardingAppender"', `<appender-ref ref="B"${close}`),
    ...nest('root', `<level value="DEBUG"${close}`, `<appender-ref ref="A"${close}`),
    '<!-- <logger name="Old" /> -->',
    ...nest('logger name="Shop"', `<level value="INFO"${close}`, `<appender-ref ref="F"${close}`),
    `<logger name="Shop.Cart"${close}`,
  );
  const lines = enclosed
    ? nest('configuration', `<startup  a = "1"${close}`, ...section, '<runtime></runtime>')
    : section;
  return ['<?xml version="1.0"?>', ...lines]
    .map((line, index) => line.replaceAll('"', quote) + lineEnds[index % lineEnds.length])
    .join('');
});
