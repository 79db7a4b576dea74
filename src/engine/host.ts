import { DEFAULT_RELEASE, runtimesOf } from '../catalog/releases';
import type { Host } from '../config/host';
import { findTimeZone } from '../dotnet/time-zone';
import { attributeOf, childElements, descendants, type XmlDocument } from '../xml/tree';
import { parseInstant, ScenarioError, type HostSettings } from './scenario';

const FRAMEWORK_SECTIONS = new Set([
  'startup',
  'system.web',
  'system.web.extensions',
  'system.serviceModel',
  'system.runtime.remoting',
  'system.codedom',
]);
const FRAMEWORK_TYPES =
  /^\s*log4net\.(Appender\.(EventLog|AspNetTrace|Remoting)Appender|Util\.WindowsSecurityContext)\b/i;

/** Guesses .NET Framework when the file has a section or a type that only it knows, and otherwise .NET. */
function guessRuntime(document: XmlDocument | undefined): Host['runtime'] {
  if (!document) return 'net';
  const sections = childElements(document.root).flatMap((child) =>
    child.localName === 'location' ? childElements(child) : [child],
  );
  const framework =
    sections.some(({ localName }) => FRAMEWORK_SECTIONS.has(localName)) ||
    descendants(document.root).some(
      (element) =>
        element.localName === 'assemblyBinding' || FRAMEWORK_TYPES.test(attributeOf(element, 'type')?.value ?? ''),
    );
  return framework ? 'netfx' : 'net';
}

/** The `<appSettings>` of an App.config or Web.config that holds the log4net section. */
function ownAppSettings(document: XmlDocument | undefined): [string, string][] {
  if (document?.root.localName !== 'configuration') return [];
  return childElements(document.root)
    .filter(({ localName }) => localName === 'appSettings')
    .flatMap(childElements)
    .filter(({ localName }) => localName === 'add')
    .map((entry) => [attributeOf(entry, 'key')?.value ?? '', attributeOf(entry, 'value')?.value ?? '']);
}

/** Fills in the defaults that docs/formats.md lists. */
export function resolveHost(settings: HostSettings = {}, document?: XmlDocument): Host {
  const os = settings.os ?? 'windows';
  const log4net = settings.log4net ?? DEFAULT_RELEASE;
  const runtime = settings.runtime ?? (runtimesOf(log4net).includes('net') ? guessRuntime(document) : 'netfx');
  const machine = settings.machine ?? 'web01';
  const timeZone = findTimeZone(settings.timeZone ?? 'UTC');
  if (!timeZone) throw new ScenarioError(`There is no time zone ${settings.timeZone}.`);
  return {
    log4net,
    runtime,
    os,
    start: parseInstant(settings.start ?? '2026-03-14T09:26:53.589Z'),
    timeZone,
    codePage: settings.codePage ?? 1252,
    baseDirectory: settings.baseDirectory ?? (os === 'windows' ? 'C:\\app' : '/app'),
    // .NET names the application after its assembly, and .NET Framework after its file.
    application: settings.application ?? (runtime === 'net' ? 'MyApp' : 'MyApp.exe'),
    machine,
    // Windows names an account with its domain. That of a local account is the machine.
    user: settings.user ?? (os === 'windows' ? `${machine.toUpperCase()}\\root` : 'root'),
    isRuntimeGuessed: settings.runtime === undefined,
    processId: settings.processId ?? 2,
    location: { class: 'Com.Foo.Bar', method: 'DoIt', file: '/src/Bar.cs', line: 42, ...settings.location },
    env: new Map(Object.entries(settings.env ?? {})),
    appSettings: new Map([...ownAppSettings(document), ...Object.entries(settings.appSettings ?? {})]),
    properties: new Map(Object.entries(settings.properties ?? {})),
    tokens: new Map(Object.entries(settings.tokens ?? {})),
    rendererSamples: new Map(Object.entries(settings.rendererSamples ?? {})),
    provider: settings.provider,
    hasMailSettings: document !== undefined && descendants(document.root).some(({ name }) => name === 'mailSettings'),
  };
}
