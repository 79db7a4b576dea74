import { play } from '../../src/analysis/run/play';
import type { Setup, StartUp } from '../../src/analysis/start-up/model';
import { playStarted } from '../../src/analysis/start-up/played';
import { startUp } from '../../src/analysis/start-up/start-up';
import { SECTION_HANDLER } from '../../src/editing/section';
import { loadOrThrow } from '../../src/engine/load';
import { hostOf, mainBuilds, type Build } from '../builds';

/** Beside the usual builds, the oldest one and the one for .NET Standard 1.3. */
export const startUpBuilds: readonly Build[] = [...mainBuilds, '2.0.0-netfx', '2.0.8-net'];

export interface StartCase {
  name: string;
  setup: Setup;
  fileName: string;
  text: string;
  /** Those of an application config that is not the open file. */
  appSettings?: Record<string, string>;
}

/** A config whose lines begin with `mark`. */
export const section = (mark: string): string =>
  `<log4net><appender name="C" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.PatternLayout"><conversionPattern value="${mark}:%m%n"/></layout></appender><root><appender-ref ref="C"/></root></log4net>`;

export const settings = (values: Record<string, string>): string =>
  `<appSettings>${Object.entries(values)
    .map(([key, value]) => `<add key="${key}" value="${value}"/>`)
    .join('')}</appSettings>`;

const ODD_NAME = `a "b" & $(c);%41.config`;
const OPEN = section('open');
const declared = (type = SECTION_HANDLER): string =>
  `<configSections><section name="log4net" type="${type}"/></configSections>`;
const IGNORED = declared('System.Configuration.IgnoreSectionHandler');
const OTHER = { 'log4net.Config': 'other.config' };
const BY_SETTING = { 'log4net.Config': 'log4net.config' };

function bare(name: string, setup: Partial<Setup>, more: Partial<StartCase> = {}): StartCase {
  return {
    name,
    setup: { application: 'console', form: 'attribute', ...setup },
    fileName: 'log4net.config',
    text: OPEN,
    ...more,
  };
}

function embedded(name: string, setup: Partial<Setup>, content: string): StartCase {
  const fileName = setup.application === 'aspnet' ? 'Web.config' : 'App.config';
  return bare(name, setup, { fileName, text: `<configuration>${content}</configuration>` });
}

const cases = [
  bare('nothing', { form: 'none' }),
  bare('basic', { form: 'basic' }),
  bare('file', { form: 'file' }),
  bare('file, not copied', { form: 'file', isLeftBehind: true }),
  bare('file, other letter case', { form: 'file', file: 'Log4Net.config' }),
  bare('file, odd name', { form: 'file' }, { fileName: ODD_NAME }),
  bare('file, relative', { form: 'file', isRelative: true }),
  bare('file, relative from elsewhere', { form: 'file', isRelative: true, workingDirectory: '/' }),
  bare('watch', { form: 'watch', workingDirectory: '/' }),
  bare('attribute', { watch: true }),
  bare('attribute, from elsewhere', { watch: true, workingDirectory: '/' }),
  bare('attribute, library first', { watch: true, isLibraryFirst: true }),
  bare('attribute, extension', { extension: 'log4net' }, { fileName: 'MyApp.exe.log4net' }),
  bare('attribute, file and extension', { file: 'log4net.config', extension: 'log4net' }),
  bare('attribute, then settings', { watch: true }, { appSettings: OTHER }),
  bare('settings', { form: 'settings', watch: true }),
  bare('settings, odd name', { form: 'settings' }, { fileName: ODD_NAME }),
  bare('settings, odd name, watched', { form: 'settings', watch: true }, { fileName: ODD_NAME }),
  bare('settings, name like a URI', { form: 'settings' }, { fileName: '"a" & b%20#.config' }),
  bare('settings, library first', { watch: true, isLibraryFirst: true }, { appSettings: BY_SETTING }),
  bare('settings, over a watch', { watch: true }, { appSettings: { ...BY_SETTING, 'log4net.Config.Watch': 'false' } }),
  bare('attribute, extension of a dll', { extension: 'log4net' }, { fileName: 'MyApp.dll.log4net' }),
  embedded('attribute, no file', { file: '', watch: true }, declared() + OPEN),
  embedded('attribute, own settings', { watch: true }, declared() + settings(OTHER) + OPEN),
  embedded('attribute, configSource', { watch: true }, `${declared()}<log4net configSource="other.config"/>`),
  embedded('attribute, two sections', { watch: true }, declared() + OPEN + OPEN),
  bare('settings, watch is 1', { form: 'none' }, { appSettings: { ...BY_SETTING, 'log4net.Config.Watch': '1' } }),
  bare('section, bare file', { form: 'section' }),
  bare('section, configSource', { form: 'section', isLinked: true }),
  embedded('section', { form: 'section' }, declared() + OPEN),
  embedded('section, after settings', { form: 'section' }, declared() + settings(OTHER) + OPEN),
  embedded('section, undeclared', { form: 'section' }, OPEN),
  embedded('section, declared late', { form: 'section' }, settings({}) + declared() + OPEN),
  embedded('section, ignored', { form: 'section' }, IGNORED + OPEN),
  embedded('section, no assembly', { form: 'section' }, declared(SECTION_HANDLER.split(',')[0]) + OPEN),
  embedded('attribute, ignored section', { watch: true }, IGNORED + OPEN),
  embedded('attribute, undeclared with settings', { watch: true }, settings(OTHER) + OPEN),
  embedded('file, named App.config', { form: 'file', file: 'App.config' }, declared() + OPEN),
  bare('core, watch', { application: 'aspnet-core', form: 'watch' }),
  bare('core, attribute', { application: 'aspnet-core', watch: true }),
  bare('site, watch', { application: 'aspnet', form: 'watch' }),
  bare('site, attribute', { application: 'aspnet', watch: true }),
  embedded('site, section', { application: 'aspnet', form: 'section' }, declared() + OPEN),
];

export function casesOf(build: Build): StartCase[] {
  const impossible = hostOf(build).runtime === 'net' ? 'aspnet' : 'aspnet-core';
  return cases.filter(({ setup }) => setup.application !== impossible);
}

/** Files whose project-file line is tried in a real build. MSBuild gives meaning to most of the odd name. */
export const copyCases = [
  bare('console', { form: 'file' }, { fileName: ODD_NAME }),
  bare('web, config', { application: 'aspnet-core', form: 'file' }, { fileName: ODD_NAME }),
  bare('web, xml', { application: 'aspnet-core', form: 'file' }, { fileName: 'log4net.xml' }),
];

export function projectLines(given: StartCase): string {
  return predict(given, '3.6.0-net').snippets.find(({ id }) => id === 'project')?.text ?? '';
}

export function predict({ text, fileName, setup, appSettings }: StartCase, build: Build): StartUp {
  const host = { ...hostOf(build), os: 'linux', appSettings } as const;
  return startUp(play(loadOrThrow(text, host), { version: 1, host, steps: [] }), fileName, setup);
}

/** Plays what Probe.cs does: it logs, changes the open file, and logs again. Gives the lines on the console. */
export function playProbe({ text, fileName, setup, appSettings }: StartCase, build: Build): string[] {
  const host = { ...hostOf(build), os: 'linux', appSettings } as const;
  const steps = [
    { log: { logger: 'Probe', level: 'DEBUG', message: 'before' } },
    { reload: text.replaceAll('open:', 'changed:') },
    { log: { logger: 'Probe', level: 'DEBUG', message: 'after' } },
  ];
  const run = playStarted(loadOrThrow(text, host), { version: 1, host, steps, setup, fileName });
  return run.simulation.result().stdout.split('\n').filter(Boolean);
}

/** The C# of a prediction, as it is compiled. */
export function csharpOf({ snippets }: StartUp): { attribute: string; code: string } {
  const textOf = (wanted: string): string => snippets.find(({ id }) => id === wanted)?.text ?? '';
  return { attribute: textOf('attribute'), code: textOf('code') };
}
