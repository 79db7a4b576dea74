import type { LoadedConfig, Setting } from '../../config/model';
import { holdsSecret, quoted } from './aspects';
import type { Change, Pair } from './change';
import { byName, formulaOfAll, formulaOfComponent, isOpen, writtenTextOf } from './formulas';

/** The elements that make one setting in one config. */
interface Side {
  settings: readonly Setting[];
  config: LoadedConfig;
}

/** The texts that the open values are written as, or all texts if none is open. */
function shownOf({ settings, config }: Side): string {
  const open = settings.filter((setting) => isOpen(setting, config));
  const texts = (open.length > 0 ? open : settings).map((setting) => {
    const inner = setting.component?.settings.filter((one) => isOpen(one, config)) ?? [];
    return (
      writtenTextOf(setting) ?? (inner.length > 0 ? shownOf({ settings: inner, config }) : setting.component?.typeName)
    );
  });
  return texts.join('; ');
}

/** Describes the change of a setting that is open on either side. `subject` is such as "The file of A". */
function openChange(subject: string, before: Side, after: Side): string | undefined {
  const sides = [before, after];
  if (!sides.some(({ settings, config }) => settings.some((setting) => isOpen(setting, config)))) return undefined;
  if (formulaOfAll(before.settings, before.config) === formulaOfAll(after.settings, after.config)) return undefined;
  if (sides.some(({ settings }) => settings.some(holdsSecret))) return `${subject} changes.`;
  const [old, now] = sides.map(shownOf);
  if (old === now) return `${subject} changes, and its effect depends on ${quoted(now, 'another library')}.`;
  return `${subject} changes from ${quoted(old, 'none')} to ${quoted(now, 'none')}.`;
}

/** Whether an open value is a switch, a number or a choice, and so may wake a setting that is idle on this host. */
function hasOpenSwitch({ settings, config }: Side): boolean {
  const isSwitch = ({ info }: Setting): boolean => ['boolean', 'integer', 'enum'].includes(info?.value.kind ?? '');
  return settings.some((setting) => isSwitch(setting) && isOpen(setting, config));
}

/**
 * Adds the changes of an appender's open values to those found on this host, which are given by topic. Where both
 * speak of one setting, the sentence that shows the value as written is kept.
 */
export function withOpenValues(
  onThisHost: ReadonlyMap<string, Change>,
  pair: Pair,
  before: LoadedConfig,
  after: LoadedConfig,
): Change[] {
  if (!pair.before || !pair.after) return [];
  const changes = new Map(onThisHost);
  const old = byName(pair.before.settings);
  const now = byName(pair.after.settings);
  for (const [key, [first]] of new Map([...old, ...now])) {
    if (key === 'layout' && changes.has('format')) continue;
    const text = openChange(
      `The ${first?.info?.name ?? key} of ${pair.name}`,
      { settings: old.get(key) ?? [], config: before },
      { settings: now.get(key) ?? [], config: after },
    );
    if (!text) continue;
    for (const topic of key === 'file' ? ['path', 'anchor'] : [`setting ${key}`]) changes.delete(topic);
    const kind = key === 'file' ? 'file' : 'setting';
    changes.set(`foreign ${key}`, { kind: key === 'layout' ? 'format' : kind, appender: pair.name, text });
  }
  const mayWake = changes.size === 0 && hasOpenSwitch({ settings: pair.after.settings, config: after });
  if (!mayWake || formulaOfComponent(pair.before, before) === formulaOfComponent(pair.after, after))
    return [...changes.values()];
  const text = `The settings of ${pair.name} differ, and whether that matters depends on a value that is not known here.`;
  return [{ kind: 'undecided', appender: pair.name, text }];
}

function levelSettingsOf({ configuration }: LoadedConfig): Map<string | null, Setting[]> {
  const levels = new Map<string | null, Setting[]>();
  for (const { name, levelSettings } of configuration.loggers)
    levels.set(name, [...(levels.get(name) ?? []), ...levelSettings]);
  return levels;
}

export function openLevelChanges(before: LoadedConfig, after: LoadedConfig): Change[] {
  const old = levelSettingsOf(before);
  const now = levelSettingsOf(after);
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((logger) => {
    const text = openChange(
      `The level of ${logger ?? 'root'}`,
      { settings: old.get(logger) ?? [], config: before },
      { settings: now.get(logger) ?? [], config: after },
    );
    return text ? { kind: 'undecided', logger, text } : [];
  });
}
