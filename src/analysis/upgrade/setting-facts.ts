import type { Setting } from '../../config/model';
import { settingOf } from '../../config/values';

/** Whether a setting has a `${NAME}` that a sound release expands. None does so in a logger's `<level>`. */
export function hasVariable({ text = '', element }: Setting): boolean {
  const isLevelTag =
    /^(level|priority)$/.test(element.name) && /^(root|logger|category)$/.test(element.parent?.name ?? '');
  return text.includes('${') && !isLevelTag;
}

/** Where a path is written: in the setting itself, or in its PatternString. A setting that is no path gives undefined. */
export function writtenPathOf(setting: Setting): Setting | undefined {
  const { info, component } = setting;
  if (info?.value.kind !== 'text' || info.value.use !== 'path') return undefined;
  return (component && settingOf(component, 'conversionPattern')) ?? setting;
}
