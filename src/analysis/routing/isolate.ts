import { findSetting } from '../../catalog/catalog';
import { ALL } from '../../catalog/levels';
import type { AppenderConfig, Component, Configuration, Value } from '../../config/model';
import { settingsNamed } from '../../config/values';

/** Copies a component with other values in force, to ask the engine "what if". Undefined takes a setting out. */
export function withValues<T extends Component>(component: T, values: Record<string, Value | undefined>): T {
  const { element, type } = component;
  const replaced = new Set(Object.keys(values).flatMap((name) => settingsNamed(component, name)));
  const added = Object.entries(values).flatMap(([name, value]) =>
    value
      ? {
          element,
          name,
          nameRange: element.nameRange,
          info: findSetting(type?.settings ?? [], name),
          lookups: [],
          value,
        }
      : [],
  );
  return { ...component, settings: [...component.settings.filter((setting) => !replaced.has(setting)), ...added] };
}

/** A config in which every event goes to this appender alone, past no threshold and no filter. It cannot be restarted. */
export function isolated(configuration: Configuration, appender: AppenderConfig): Configuration {
  const { element, name } = appender;
  const target: AppenderConfig = {
    ...withValues(appender, { threshold: undefined, filter: undefined }),
    state: 'built',
  };
  const refs = [{ element, name, target, followed: true }];
  return {
    ...configuration,
    threshold: undefined,
    abort: undefined,
    notices: [],
    appenders: [target],
    loggers: [
      { kind: 'logger', element, name: null, additive: undefined, level: ALL, levelSettings: [], settings: [], refs },
    ],
  };
}
