import { loadOrThrow } from '../load';
import { parseScenario } from '../scenario';
import { simulate } from '../simulate';

export const layout = (pattern = '%m%n') => `<layout type="log4net.Layout.PatternLayout" value="${pattern}" />`;
export const appender = (name: string, type: string, body = layout()) =>
  `<appender name="${name}" type="log4net.Appender.${type}Appender">${body}</appender>`;
export const refs = (...names: string[]) => names.map((name) => `<appender-ref ref="${name}" />`).join('');
export const log = (message: string, level = 'INFO', logger = 'Shop') => ({ log: { logger, level, message } });

export function play(body: string, steps: unknown[], settings: object = {}) {
  const text = `<log4net>${body}</log4net>`;
  const scenario = parseScenario({ host: settings, steps });
  const { configuration, host } = loadOrThrow(text, scenario.host);
  const simulation = simulate(configuration, scenario, host);
  return { text, ...simulation, events: [...simulation.events] };
}
