import { expect, test } from 'vitest';
import { checkText } from './check';
import { appenderConfig, consoleConfig } from './framework/example-configs';
import { config, set } from './testing/checking';

const messagesOf = (text: string) =>
  checkText(text)
    .map(({ message }) => message)
    .join('\n');

test.each([
  ['NLog', '<nlog><targets><target name="a" type="Console" /></targets></nlog>'],
  ['NLog', '<nlog><target xsi:type="File" /></nlog>'],
  ['NLog', '<configuration><nlog /></configuration>'],
  ['log4j', '<log4j:configuration xmlns:log4j="urn:x"><root /></log4j:configuration>'],
  ['log4j', '<!DOCTYPE log4j:configuration SYSTEM "log4j.dtd"><log4j:configuration></log4j:configuration>'],
  ['log4j', '# Levels\nlog4j.rootLogger=INFO, A\n'],
  ['Log4j 2', '<Configuration><Appenders></Appenders><Loggers><Root level="info" /></Loggers></Configuration>'],
  ['Log4j 2', 'status = warn\nappender.out.type = Console\n'],
  ['Logback', '<configuration><appender class="ch.qos.logback.core.ConsoleAppender" /></configuration>'],
])('a config for %s is named: %s', (library, text) => {
  expect(messagesOf(text)).toContain(`for ${library},`);
});

test.each([
  '<configuration><!-- <nlog /> --></configuration>',
  `<configuration><nlog />${consoleConfig()}&</configuration>`,
])('%s is not taken for a config for NLog', (text) => {
  expect(messagesOf(text)).toMatch(/^The (file|XML) /);
  expect(messagesOf(text)).not.toContain('NLog');
});

test.each(['FileAppender', 'DailyRollingFileAppender', 'net.SocketAppender'])(
  "log4j's class %s is named as such",
  (name) => {
    expect(messagesOf(config(`<appender name="A" type="org.apache.log4j.${name}" />`))).toContain(
      'Java class of log4j',
    );
  },
);

test("another type's setting casts doubt on the type, and gets no near name", () => {
  const messages = messagesOf(appenderConfig('DebugAppender', set({ file: 'a.log' })));
  expect(messages).toContain('FileAppender and RollingFileAppender, so the type may be wrong');
  expect(messages).not.toContain('Did you mean');
});
