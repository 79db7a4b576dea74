import { defaultSteps } from '../../engine/default-scenario';
import { tryLoad } from '../../engine/load';
import { parseScenario, ScenarioError, type HostSettings, type Scenario, type Step } from '../../engine/scenario';

export type CheckedScenario = { ok: true; scenario: Scenario } | { ok: false; reason: string };

/** Events for the config's own loggers. There are none while the XML is not well formed. */
export function suggestSteps(text: string, settings: HostSettings | undefined): Step[] {
  const config = tryLoad(text, settings);
  return config ? defaultSteps(config.configuration) : [];
}

/** Checks what a form has gathered. The reason names the field alone, since the form shows no path to it. */
export function checkScenario(scenario: unknown): CheckedScenario {
  try {
    return { ok: true, scenario: parseScenario(scenario) };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { ok: false, reason: error.message.replace(/^(host|steps\[\d+\](\.log)?)\./, '') };
  }
}
