import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import type { XmlElement } from '../xml/tree';
import type { Setting } from './model';
import { meaningIn, OUTSIDE_SECTION, type Meaning } from './tag-meaning';

const { configuration, host } = loadOrThrow(`<configuration xmlns:x="urn:x"><log4net>
  <level><name value="AUDIT"/><param name="Value" value="45000"/></level>
  <appender name="A" type="log4net.Appender.ColoredConsoleAppender">
    <x:threshold value="INFO"/>
    <noSuchSetting value="1"/>
    <mapping><level value="ERROR"/></mapping>
    <param name="Layout" type="log4net.Layout.PatternLayout"><param name="ConversionPattern" value="%m"/></param>
  </appender>
  <root><priority value="INFO"/><appender-ref ref="A"/></root>
  <category name="Shop"><param name="Level" value="WARN"/><additivity value="false"/></category>
</log4net></configuration>`);

function meaningOf(element: XmlElement | undefined): Meaning {
  return element ? meaningIn(meaningOf(element.parent), element, host) : OUTSIDE_SECTION;
}

const withNested = (settings: Setting[]): Setting[] =>
  settings.flatMap((setting) => [setting, ...withNested(setting.component?.settings ?? [])]);

test('a tag alone gives the setting and the type that the reader finds', () => {
  const settings = withNested([
    ...configuration.settings,
    ...configuration.appenders.flatMap((appender) => appender.settings),
    ...configuration.loggers.flatMap((logger) => [...logger.levelSettings, ...logger.settings]),
  ]);
  expect(settings).toHaveLength(12);
  for (const { element, name, info, component } of settings) {
    expect(meaningOf(element).info, name).toBe(info);
    expect(meaningOf(element).type, name).toBe(component?.type);
  }
});

test('a tag alone gives the structure that the reader finds', () => {
  const { section, appenders, loggers } = configuration;
  const elements = [
    section?.parent,
    section,
    appenders[0]?.element,
    ...loggers.map(({ element }) => element),
    loggers[0]?.refs[0]?.element,
  ];
  expect(elements.map((element) => meaningOf(element).kind)).toEqual([
    'outside',
    'log4net',
    'appender',
    'root',
    'logger',
    'appender-ref',
  ]);
});
