import { findSetting, findType, LOGGER, REPOSITORY, settingIn } from '../catalog/catalog';
import type { Level, SettingInfo, TypeInfo } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { APPENDER_SETTINGS } from '../catalog/types/shared-settings';
import {
  attributeValue,
  isAppenderTag,
  isLevelTag,
  isReferenceTag,
  isSection,
  kindInSection,
  settingNameOf,
  type Tag,
} from './tags';
import { resolveType } from './type-names';

export type ElementKind =
  'outside' | 'log4net' | 'root' | 'logger' | 'appender' | 'appender-ref' | 'renderer' | 'setting';

/** What an element is to log4net, judged by its tag and its ancestors alone, so that it holds in broken XML too. */
export interface Meaning {
  kind: ElementKind;
  /** The setting that the element gives, even if only another build of log4net has it. */
  info?: SettingInfo;
  /** The built-in type that the element makes. */
  type?: TypeInfo;
  /** The settings that its children may give, in any build of log4net. */
  settings: readonly SettingInfo[];
}

export const OUTSIDE_SECTION: Meaning = { kind: 'outside', settings: [] };

/** The settings of an appender. One whose type is not a known appender has those that all appenders share. */
export function appenderSettingsOf(type: TypeInfo | undefined): readonly SettingInfo[] {
  return type?.role === 'appender' ? type.settings : APPENDER_SETTINGS;
}

/** The type that a setting's element builds when it has no `type` attribute. */
export function impliedTypeOf(info: SettingInfo | undefined): TypeInfo | undefined {
  return info?.value.kind === 'object' && info.value.type ? findType(info.value.type) : undefined;
}

/** A custom level has this value until its entry gives one. */
const NO_VALUE = -1;

/** The value of a custom level. An entry that gives none keeps the value of the earlier level with its name. */
export function customLevelValue(given: number | undefined, earlier: Level | undefined): number {
  return given === undefined || given === NO_VALUE ? (earlier?.value ?? NO_VALUE) : given;
}

/** The meaning of a tag inside an element whose meaning is `parent`. */
export function meaningIn(parent: Meaning, tag: Tag, target: Target): Meaning {
  if (parent.kind === 'outside')
    return isSection(tag) ? { kind: 'log4net', settings: REPOSITORY.settings } : OUTSIDE_SECTION;
  if (isReferenceTag(tag)) return { kind: 'appender-ref', settings: [] };
  if (parent.kind === 'log4net') {
    const kind = kindInSection(tag);
    if (kind === 'renderer') return { kind, settings: [] };
    if (kind === 'root' || kind === 'logger') return { kind, settings: LOGGER.settings };
  }
  const typeName = attributeValue(tag, 'type');
  const declared = typeName ? resolveType(typeName, target).type : undefined;
  if (isAppenderTag(tag)) return { kind: 'appender', type: declared, settings: appenderSettingsOf(declared) };
  const isLoggerLevel = (parent.kind === 'root' || parent.kind === 'logger') && isLevelTag(tag);
  const found = findSetting(parent.settings, isLoggerLevel ? 'level' : settingNameOf(tag));
  const info = found && settingIn(target, found);
  const type = typeName ? declared : impliedTypeOf(info);
  return { kind: 'setting', info, type, settings: type?.settings ?? [] };
}
