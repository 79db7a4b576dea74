import { SECTION_HANDLER } from '../../src/editing/section';

const HANDLER = `<section name="log4net" type="${SECTION_HANDLER}" />`;
const OWN = '<section name="shop" type="System.Configuration.IgnoreSectionHandler" />';
const SETTINGS = '<section name="limits" type="System.Configuration.NameValueSectionHandler" />';
const GROUP = `<sectionGroup name="group">${SETTINGS}</sectionGroup>`;
const SECTION = '<log4net><root /></log4net>';

const declare = (...entries: string[]): string => `<configSections>${entries.join('')}</configSections>`;
const config = (...children: string[]): string => `<configuration>${children.join('')}</configuration>`;
const beside = (others: string, declarations = ''): string => config(declare(HANDLER, declarations), others, SECTION);
const keptIn = (attributes: string, content = ''): string =>
  config(declare(HANDLER), `<log4net ${attributes}>${content}</log4net>`);

/** The recorder puts a section into each of these files, from the application's folder. */
export const SOURCE_FILES = ['l.config', '../l.config'];

/** Application configs, by name. */
export const CASES: Record<string, string> = {
  sound: beside('<appSettings /><connectionStrings /><runtime /><startup />'),
  'another root': `<config>${declare(HANDLER)}${SECTION}</config>`,
  'the usual namespace': beside('').replace('>', ' xmlns="http://schemas.microsoft.com/.NetConfiguration/v2.0">'),
  'another namespace': beside('').replace('>', ' xmlns="urn:shop">'),
  'an attribute on the root': beside('').replace('>', ' version="1">'),
  'a prefix on the root': beside('').replace('>', ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'),
  'text between sections': beside('stray'),
  'a comment first': config('<!-- note -->', declare(HANDLER), SECTION),
  'declarations not first': config('<appSettings />', declare(HANDLER), SECTION),
  'two lists of declarations': beside(declare(OWN)),
  'log4net undeclared': config(SECTION),
  'log4net declared in another case': config(declare(HANDLER.replace('"log4net"', '"Log4Net"')), SECTION),
  'log4net declared twice': beside('', HANDLER),
  'another section declared twice': beside('', OWN + OWN),
  'a group declared twice': beside('', GROUP + GROUP),
  'a declaration without a type': beside('', '<section name="shop" />'),
  'a declaration without a name': beside('', '<section type="Shop.Section, Shop" />'),
  'an unknown element among declarations': beside('', '<add name="shop" />'),
  'remove and clear among declarations': beside('', '<remove name="shop" /><clear />'),
  'the section among declarations': config(declare(HANDLER, SECTION)),
  'a handler that cannot be found, unused': beside('<shop />', '<section name="shop" type="Shop.Section, Shop" />'),
  'an undeclared section': beside('<entityFramework />'),
  'a built-in section in another case': beside('<appsettings />'),
  'a section of .NET Framework': beside('<system.serviceModel />'),
  'system.web': beside('<system.web />'),
  'a declared section': beside('<shop />', OWN),
  'a declared group': beside('<group><limits /></group>', GROUP),
  'an undeclared section in a group': beside('<group><other /></group>', GROUP),
  'a section twice in a group': beside('<group><limits /><limits /></group>', GROUP),
  'a group twice': beside('<group><limits /></group><group />', GROUP),
  'log4net in a group': config(
    declare(`<sectionGroup name="group">${HANDLER}</sectionGroup>`),
    `<group>${SECTION}</group>`,
  ),
  'appSettings twice': beside('<appSettings /><appSettings />'),
  'connectionStrings twice': beside('<connectionStrings /><connectionStrings />'),
  'runtime twice': beside('<runtime /><runtime />'),
  'startup twice': beside('<startup /><startup />'),
  'an ignored section twice': beside('<shop /><shop />', OWN),
  'log4net twice': beside(SECTION),
  'location without a path': config(declare(HANDLER), `<location>${SECTION}</location>`),
  'location of this folder': config(declare(HANDLER), `<location path=".">${SECTION}</location>`),
  'location with an empty path': config(declare(HANDLER), `<location path="">${SECTION}</location>`),
  'location of another folder': config(declare(HANDLER), `<location path="admin">${SECTION}</location>`),
  'location, and again outside': beside(`<location path=".">${SECTION}</location>`),
  'location within location': beside('<location><location /></location>'),
  'location with an undeclared section': beside('<location path="."><entityFramework /></location>'),
  configSource: keptIn('configSource="l.config"'),
  'configSource with blank content': keptIn('configSource="l.config"', '\n  <!-- note -->\n'),
  'configSource with content': keptIn('configSource="l.config"', '<root />'),
  'configSource with text': keptIn('configSource="l.config"', 'stray'),
  'configSource with an attribute': keptIn('configSource="l.config" debug="true"'),
  'configSource empty': keptIn('configSource=""'),
  'configSource with a space': keptIn('configSource=" l.config"'),
  'configSource rooted': keptIn('configSource="/l.config"'),
  'configSource above': keptIn('configSource="../l.config"'),
  'configSource of appSettings with content': beside(
    '<appSettings configSource="s.config"><add key="a" value="b" /></appSettings>',
  ),
};
