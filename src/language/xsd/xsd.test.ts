import { describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { settingsOf, typesFor } from '../../catalog/catalog';
import type { Target } from '../../catalog/target';
import { xsdFor } from './xsd';

const NEW: Target = { log4net: '3', runtime: 'net', os: 'linux' };
const OLD: Target = { log4net: '2', runtime: 'netfx', os: 'windows' };

/** The cases that libxml2 rejects. It throws if the schema itself is faulty. */
async function rejected(target: Target, cases: string[]) {
  const xml = cases.map((text, index) => ({ fileName: `${index}.xml`, contents: `<log4net>${text}</log4net>` }));
  const { errors } = await validateXML({ xml, schema: xsdFor(target) });
  return cases.filter((_, index) => errors.some(({ loc }) => loc?.fileName === `${index}.xml`));
}

const appender = (content: string, type = 'log4net.Appender.FileAppender') =>
  `<appender name="A" type="${type}">${content}</appender>`;

const SOUND = [
  '',
  appender(
    '<file value="a.log" /><layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m" /></layout>',
  ),
  appender('<param name="file" value="a" /><param name="Layout" type="log4net.Layout.SimpleLayout" />'),
  appender(
    '<FILE>a.log</FILE><appendToFile value=" FALSE " /><threshold value="warn" />',
    'LOG4NET.appender.fileappender, log4net',
  ),
  appender('<appendToFile value="${APPEND}" /><bufferSize value="${SIZE}" /><rollingStyle value="size" />'),
  appender(
    '<token value="t" /><port value="any" /><base value="/a" /><logger><root x="1" /></logger>',
    'Acme.Sink, Acme',
  ),
  '<level><name value="AUDIT" /><value value="45000" /></level><root><level value="AUDIT" /></root><Threshold value="Info" />',
  '<logger name="A" additivity="False" note="x">stray<Level>INFO</Level><appender-ref ref="A" /><priority value="inherited" /></logger>',
  '<category name="A"><param name="Additivity" value="false" /><appender type="Acme.Sink" /></category>',
  '<renderer renderingClass="Acme.Renderer" renderedClass="Acme.Order" />',
];

const FAULTY = [
  '<appender name="A" />',
  '<appender type="Acme.Sink" />',
  '<apender name="A" type="Acme.Sink" />',
  '<appender-ref ref="A" />',
  '<logger />',
  '<logger name="A" additivity="no" />',
  '<root><appender-ref name="A" /></root>',
  '<root><level /></root>',
  '<root><filter type="log4net.Filter.DenyAllFilter" /></root>',
  '<root><logger name="A" /></root>',
  '<renderer renderingClass="Acme.Renderer" />',
  appender('<param value="a" />'),
  appender('<appender-ref />'),
  appender('<appendToFile value="yes" />'),
];

describe.each([NEW, OLD])('the schema for %j', (target) => {
  test('accepts what log4net accepts, and rejects faults of structure', async () => {
    expect(await rejected(target, [...SOUND, ...FAULTY])).toEqual(FAULTY);
  });

  test('accepts every appender with its defaults', async () => {
    const cases = typesFor('appender', target).map((type) => {
      const settings = settingsOf(type, target).filter((setting) => setting.default !== undefined);
      return appender(settings.map((one) => `<${one.name} value="${one.default}" />`).join(''), type.name);
    });
    expect(cases.length).toBeGreaterThan(10);
    expect(await rejected(target, cases)).toEqual([]);
  });
});

test('offers the types and values of the target, with help', () => {
  const eventLog = '<xs:enumeration value="log4net.Appender.EventLogAppender">';
  expect(xsdFor(OLD)).toContain(eventLog);
  expect(xsdFor(NEW)).not.toContain(eventLog);
  expect(xsdFor(NEW)).toContain('<xs:enumeration value="Composite" />');
  expect(xsdFor(NEW)).toMatch(
    /<xs:element name="rollingStyle".*\s+<xs:annotation>\s+.*Default: Composite\. \(RollingFileAppender\)/,
  );
});

test('is ASCII, which survives a redirection in any shell', () => {
  expect(xsdFor(OLD)).not.toMatch(/[^\n -~]/);
});
