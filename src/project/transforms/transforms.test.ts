import { expect, test } from 'vitest';
import { applyTransform, applyTransforms } from './apply';
import { findEnvironments } from './environments';
import { XDT_NAMESPACE } from './namespaces';
import { sourceOf } from './origins';
import { smallestTransform } from './smallest';

const transform = (body: string, root = 'log4net') => `<${root} xmlns:xdt="${XDT_NAMESPACE}">${body}</${root}>`;
const BASE = `<log4net>\r\n\t<!-- mine -->\r\n\t<root>\r\n\t\t<level   value='INFO'/>\r\n\t\t<appender-ref ref='A'/>\r\n\t</root>\r\n</log4net>`;
const SET_LEVEL = '<root><level value="WARN" xdt:Transform="SetAttributes" /></root>';

test('the base keeps its layout, and new lines take its indentation and line ends', () => {
  const inserted = '\n  <logger name="L" xdt:Transform="Insert">\n    <level value="OFF" />\n  </logger>';
  const removed = '<root><appender-ref xdt:Transform="Remove" /></root>';
  expect(applyTransform(BASE, transform(SET_LEVEL + removed + inserted)).text).toBe(
    `<log4net>\r\n\t<!-- mine -->\r\n\t<root>\r\n\t\t<level   value='WARN'/>\r\n\t</root>\r\n\t<logger name="L">\r\n\t  <level value="OFF" />\r\n\t</logger>\r\n</log4net>`,
  );
});

test('each range of a chain’s result is traced to its own file', () => {
  const chain = [
    transform('<logger name="Shop" xdt:Transform="Insert"><level value="OFF" /></logger>'),
    transform('<logger><level value="ERROR" xdt:Transform="SetAttributes" /></logger>'),
  ];
  const { text, origins } = applyTransforms(BASE, chain);
  const rangeIn = (whole: string, word: string) => ({
    start: whole.indexOf(word),
    end: whole.indexOf(word) + word.length,
  });
  expect(sourceOf(origins, rangeIn(text, 'INFO'))).toEqual({ range: rangeIn(BASE, 'INFO') });
  expect(sourceOf(origins, rangeIn(text, 'Shop'))).toEqual({ transform: 0, range: rangeIn(chain[0]!, 'Shop') });
  expect(sourceOf(origins, rangeIn(text, 'ERROR'))).toEqual({ transform: 1, range: rangeIn(chain[1]!, 'ERROR') });
});

test('an import leaves the result unknown, and broken XML names its file', () => {
  expect(applyTransform(BASE, transform('<xdt:Import path="a.dll" namespace="A" />')).outcome).toBe('unknown');
  expect(applyTransform(BASE, '<a>')).toMatchObject({
    outcome: 'failed',
    messages: [{ cause: 'malformed', transform: 0 }],
  });
  expect(applyTransform('<a>', transform('')).messages[0]).not.toHaveProperty('transform');
});

test('the smallest transform names only what changes', () => {
  const written = smallestTransform(
    BASE,
    BASE.replace('INFO', 'WARN').replace('</root>', '<appender-ref ref="B"/></root>'),
  );
  expect(written.ok && written.text.split('\r\n').slice(2, -2)).toEqual([
    '\t<root>',
    '\t\t<level value="WARN" xdt:Transform="SetAttributes(value)" />',
    '\t\t<appender-ref ref="B" xdt:Transform="Insert" />',
    '\t</root>',
  ]);
  expect(smallestTransform(BASE, BASE)).toMatchObject({ ok: true, isEmpty: true });
  expect(smallestTransform(BASE, '<log4net>')).toMatchObject({ ok: false });
});

test('environments are found by the names of files, with their chains', async () => {
  const web = (body: string) => transform(body, 'configuration');
  const texts: Record<string, string> = {
    'a/log4net.config': BASE,
    'a/Log4Net.Release.config': transform(SET_LEVEL),
    'a/log4net.Release.Eu.config': transform(SET_LEVEL),
    'a/log4net.Debug.config': transform('<!-- nothing yet -->'),
    'a/log4net.Production.config': BASE,
    'b/Web.config': `<configuration>${BASE}</configuration>`,
    'b/Web.Debug.config': web('<system.web xdt:Transform="Remove" />'),
    'b/Web.Release.config': web(`<log4net>${SET_LEVEL}</log4net>`),
    'b/Web.Azure.config': web('<x xdt:Locator="XPath(//level)" xdt:Transform="Remove" />'),
    'b/Properties/PublishProfiles/Azure.pubxml': '<LastUsedBuildConfiguration>Release</LastUsedBuildConfiguration>',
  };
  const folder = {
    files: Object.entries(texts).map(([path, text]) => ({ path, size: text.length })),
    read: (path: string) => Promise.resolve(new TextEncoder().encode(texts[path])),
  };
  const found = await findEnvironments(folder, ['a/log4net.config', 'a/log4net.Production.config', 'b/Web.config']);
  expect(found.map(({ config, name, transforms }) => [config, name, ...transforms].join(' '))).toEqual([
    'a/log4net.config Release a/Log4Net.Release.config',
    'a/log4net.config Release.Eu a/Log4Net.Release.config a/log4net.Release.Eu.config',
    'b/Web.config Azure b/Web.Release.config b/Web.Azure.config',
    'b/Web.config Release b/Web.Release.config',
  ]);
});
