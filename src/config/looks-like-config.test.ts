import { expect, it } from 'vitest';
import { looksLikeConfig } from './looks-like-config';

const SECTION = '<log4net><root /></log4net>';
const TRANSFORM = '<configuration xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform" />';

it.each([
  ['log4net.config.docker', SECTION],
  ['logging', `<?xml version="1.0"?><!-- ours -->${SECTION}`],
  ['Web.config', '<configuration><log4net configSource="a.config" /></configuration>'],
  ['App.config', '<configuration><Log4Net>'],
  ['App.config', `<configuration><!-- never closed ${SECTION}`],
  ['a.config', '<!-- open <log4net><!-- closed --><root></root></log4net>'],
  ['a.config', `stray text ${SECTION}`],
  ['shop.settings', `<settings>${SECTION}</settings>`],
  ['shop.xml', `<settings>&${SECTION}`],
  ['log4net.config', ''],
  ['Shop.exe.log4net', '<nlog />'],
  ['log4net.Production.config', '<configuration />'],
  ['log4net.config.docker', '<configuration><appender /></configuration>'],
])('takes %s with %s', (name, text) => expect(looksLikeConfig(text, name)).toBe(true));

it.each([
  ['chapter.xml', '<chapter><para>&product; logs through log4net.</para></chapter>'],
  ['guide.xml', `<guide>&product;<programlisting><configuration>${SECTION}</configuration></programlisting></guide>`],
  ['guide.xml', '<guide>Add a <log4net> element.</guide>'],
  ['a.snippet', `<Snippet><![CDATA[${SECTION}]]></Snippet>`],
  ['log4net.xml', `<doc>${SECTION}</doc>`],
  ['using-log4net.xml', '<guide />'],
  ['versions.xml', '<versions><log4net>2.0.8</log4net></versions>'],
  ['packages.config', '<packages><package id="log4net">'],
  ['App.config', `<configuration><!-- ${SECTION} --><assemblyIdentity name="log4net"></configuration>`],
  ['log4net.dll.config', '<configuration />'],
  ['log4net.Release.config', TRANSFORM],
  ['log4net.config.meta', 'guid: 1'],
  ['Log4net.Config.cs', `var xml = "${SECTION}";`],
  ['README.txt', `<h1>Shop</h1> Write ${SECTION}`],
  ['events.xml', '<log4net:event logger="A"></log4net:event><log4net:event />'],
])('leaves %s with %s', (name, text) => expect(looksLikeConfig(text, name)).toBe(false));
