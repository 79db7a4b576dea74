import { expect, it } from 'vitest';
import { exportSection } from './export';
import { read } from './testing/edit';

it('takes the section out with the prefixes that it borrows, and shifts no line of a value', () => {
  const text = `<configuration xmlns:x="urn:x" xmlns:y="urn:y">
  <appSettings />
  <log4net>
    <root x:Transform="a
      b" />
  </log4net>
</configuration>`;
  expect(exportSection(text, read(text).section!, 'log4net.config')).toBe(`<?xml version="1.0" encoding="utf-8"?>
<log4net xmlns:x="urn:x">
  <root x:Transform="a
      b" />
</log4net>
`);
});

it.each(['App.config', 'Web.config'] as const)('declares the section in a new %s, in the style of the file', (form) => {
  const text = "<log4net>\r\n\t<logger name='A'/>\r\n\r\n</log4net>";
  expect(exportSection(text, read(text).section!, form).split('\r\n')).toEqual([
    "<?xml version='1.0' encoding='utf-8'?>",
    '<configuration>',
    '\t<configSections>',
    "\t\t<section name='log4net' type='log4net.Config.Log4NetConfigurationSectionHandler, log4net'/>",
    '\t</configSections>',
    '\t<log4net>',
    "\t\t<logger name='A'/>",
    '',
    '\t</log4net>',
    '</configuration>',
    '',
  ]);
});
