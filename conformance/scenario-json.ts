import { type Build, hostOf } from './builds';

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

/** A scenario as its file holds it. */
export interface ScenarioJson {
  readonly version?: number;
  readonly host?: JsonObject;
  readonly steps: readonly JsonObject[];
}

export interface Input {
  readonly config: string;
  readonly scenario: ScenarioJson;
}

/** The host of every recording, as far as its case says nothing else. */
const defaultHost: JsonObject = {
  os: 'linux',
  start: '2026-03-14T09:26:53.589Z',
  timeZone: 'UTC',
  baseDirectory: '/app',
  application: 'MyApp.exe',
  machine: 'web01',
  user: 'root',
  processId: 2,
  location: { class: 'Com.Foo.Bar', method: 'DoIt', file: '/src/Bar.cs', line: 42 },
};

/** Spells out the whole host, so that the recorder's and the engine's defaults play no part. */
export function completeScenario(scenario: ScenarioJson, build: Build): ScenarioJson {
  const onWindows = scenario.host?.os === 'windows' ? { baseDirectory: 'C:\\app' } : {};
  return {
    version: 1,
    host: { ...defaultHost, ...onWindows, ...scenario.host, ...hostOf(build) },
    steps: scenario.steps,
  };
}
