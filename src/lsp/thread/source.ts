import type { Position } from 'vscode-languageserver';
import { hostOf, language, LimitError, resolveHost, tryLoad, type HostSettings } from '../..';
import type { Job } from '../model';
import { Places } from '../places';

export const hostSettingsOf = ({ project, settings }: Job): HostSettings => ({
  ...(project && hostOf(project.surroundings)),
  ...settings,
});

/** A document as the language service reads it. */
export interface Source {
  places: Places;
  source: language.ScannedConfig;
}

let last: (Source & { key: string; text: string }) | undefined;

function loadedHost(text: string, settings: HostSettings): language.ScannedConfig['host'] | undefined {
  try {
    return tryLoad(text, settings)?.host;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export function sourceOf(job: Job): Source {
  const settings = hostSettingsOf(job);
  const key = JSON.stringify([job.uri, settings]);
  const earlier = last?.key === key ? last : undefined;
  if (earlier?.text === job.text) return earlier;
  const places = new Places(job.text);
  // Half-typed text keeps the runtime and the appSettings of the last text that was well formed.
  const host = loadedHost(places.text, settings) ?? earlier?.source.host ?? resolveHost(settings);
  last = { key, text: job.text, places, source: language.readSource(places.text, host) };
  return last;
}

/** Gives nothing where the rest of a Web.config is, since that is another tool's business. */
export function cursorIn(job: Job, position: Position): (Source & { offset: number }) | undefined {
  const { places, source } = sourceOf(job);
  const offset = places.offsetAt(position);
  return language.isOutside(language.sectionsOf(source), offset) ? undefined : { places, source, offset };
}
