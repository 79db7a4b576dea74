/** What gives each library's config away, as XML or as a properties file. The first match counts. */
const SIGNS: [library: string, ...signs: RegExp[]][] = [
  ['NLog', /<nlog[\s>/]/i],
  ['log4j', /<log4j:configuration[\s>/]/],
  ['log4j', /^[ \t]*log4j\.(rootLogger|rootCategory|appender\.|logger\.)/m],
  ['Logback', /<configuration[\s>]/, /["']ch\.qos\.logback\./],
  ['Log4j 2', /<configuration[\s>]/i, /<Appenders[\s>]/i, /<(Root|AsyncRoot|Logger|PatternLayout)[\s>/]/i],
  ['Log4j 2', /^[ \t]*(appender\.\w+\.type|rootLogger\.level)[ \t]*[=:]/m],
];

/** Names the other logging library that a text configures. The text need not be well formed, or XML at all. */
export function otherLibraryOf(text: string): string | undefined {
  const live = text.replace(/<!--[^]*?(?:-->|$)/g, '');
  if (/<log4net[\s>/]/i.test(live)) return undefined;
  return SIGNS.find(([, ...signs]) => signs.every((sign) => sign.test(live)))?.[0];
}

/** The message for a whole file that belongs to another library. */
export const describeOtherLibrary = (library: string): string =>
  `This is a config for ${library}, not for log4net, which cannot read it. Open the file that has a <log4net> element.`;

/** Whether a type's name is that of a Java class of log4j or Log4j 2. */
export const isLog4jClass = (typeName: string): boolean => /^\s*org\.apache\.(logging\.)?log4j\./.test(typeName);
