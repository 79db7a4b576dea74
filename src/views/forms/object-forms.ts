import { chainEnding, filterSentence } from '../../analysis/explain/filter-sentences';
import { specOf, type Run } from '../../analysis/run/run';
import { defaultOf, findType, settingsOf } from '../../catalog/catalog';
import type { SettingInfo, ValueType } from '../../catalog/schema';
import type { Target } from '../../catalog/target';
import type { Component, Setting } from '../../config/model';
import { filterChain, levelOf, settingOf, settingsNamed } from '../../config/values';
import type { ObjectPath } from '../../editing/intent';
import { idleRollingSettings } from '../../editing/rolling-style';
import { previewLayout } from '../../engine/preview';
import type { Decision, EventTrace } from '../../engine/trace';
import { code, phrase, type Phrase } from '../../text/phrase';
import { shorten } from '../../text/shorten';
import { labelOf } from '../appender-cards';
import { typeChoices } from './choices';
import { controlFor, isPatternString, writtenText } from './controls';
import { noteFor } from './field-notes';
import type { Field, Group, ObjectForm, Pair } from './form-model';

export interface FormContext {
  run: Run;
  /** What each filter that was asked about the selected event answered. */
  decisions: ReadonlyMap<Component, Decision>;
  event: EventTrace | undefined;
}

function fieldOf({ run }: FormContext, owner: Component, info: SettingInfo): Field {
  const setting = settingOf(owner, info.name) ?? settingsNamed(owner, info.name).at(-1);
  const value = writtenText(setting);
  const isOn = isPatternString(setting);
  const use = info.value.kind === 'text' ? (info.value.use ?? 'plain') : undefined;
  const canExpand = value !== undefined && (use === 'plain' || use === 'path');
  const isUsual = info.rank === 'common' || info.name === 'datePattern';
  return {
    name: info.name,
    label: info.label,
    help: info.help,
    control: controlFor(run, owner, info, setting),
    value,
    default: defaultOf(info, run.host),
    note: noteFor(owner, info, setting, run.host),
    patternString: isOn || canExpand ? { isOn, isUsual: use === 'path' } : undefined,
    range: setting?.element.range,
    prominent: setting !== undefined || (isUsual && !idleRollingSettings(owner, run.host).includes(info.name)),
  };
}

function endingOf(appender: Component, chain: readonly Component[], target: Target): string {
  const threshold = levelOf(appender, 'threshold', target);
  const written = settingsNamed(appender, 'threshold').at(-1);
  // The level of a threshold that is written as a token or an unset variable is not known.
  const isUnknown = written !== undefined && !settingOf(appender, 'threshold');
  return chainEnding(chain, isUnknown ? { name: 'the threshold' } : threshold, target);
}

function pairsOf(owner: Component, shown: readonly SettingInfo[]): Pair[] {
  return owner.settings
    .filter(({ name, info }) => !info && !isAmong(shown, name))
    .map((setting) => ({
      name: setting.name,
      index: settingsNamed(owner, setting.name).indexOf(setting),
      value: writtenText(setting) ?? '',
      range: setting.element.range,
    }));
}

function groupOf(context: FormContext, owner: Component, path: ObjectPath, info: SettingInfo): Group {
  const { host } = context.run;
  const settings = settingsNamed(owner, info.name);
  const chain = info.name === 'filter' && info.repeats ? filterChain(owner) : undefined;
  const role = info.value.kind === 'object' && !info.value.type ? info.value.role : undefined;
  const items = settings.map((setting, index) => {
    const component = setting.component ?? placeholderFor(setting);
    return objectForm(context, component, { ...path, path: [...path.path, { setting: info.name, index }] });
  });
  const fallback = findType(defaultOf(info, host) ?? '');
  const whenEmpty = items.length > 0 ? undefined : fallback ? `${fallback.label} (default)` : 'None';
  return {
    name: info.name,
    label: chain ? 'Filters, in order' : info.label,
    help: info.help,
    repeats: info.repeats ?? false,
    items,
    types: role ? typeChoices(role, host) : [],
    otherwise: chain ? endingOf(owner, chain, host) : whenEmpty,
    isUndecided: !!chain?.length && chain.every((filter) => context.decisions.get(filter) === 'neutral'),
    prominent: info.rank === 'common' || items.length > 0,
  };
}

/** Stands for an element that should describe an object and does not, so that it can still be removed. */
function placeholderFor({ element, text }: Setting): Component {
  return { element, typeName: text ?? '', origin: 'unknown', settings: [] };
}

function isAmong(settings: readonly SettingInfo[], name: string): boolean {
  return settings.some((other) => other.name.toLowerCase() === name.toLowerCase());
}

/** The catalog's settings, then whatever other objects the element holds. */
function settingsToShow(component: Component, target: Target): SettingInfo[] {
  const known = component.type ? settingsOf(component.type, target) : [];
  const shown = known.filter(
    ({ name, rank, value }) =>
      (rank !== 'internal' && value.kind !== 'opaque') || settingsNamed(component, name).length > 0,
  );
  for (const setting of component.settings) {
    const { name, component: nested, info } = setting;
    if (isAmong(shown, info?.name ?? name)) continue;
    if (info) shown.push(info);
    else if (nested && !isPatternString(setting)) {
      const value: ValueType = { kind: 'object', role: 'entry', type: nested.typeName || name };
      shown.push({ name, label: name, help: 'Not a setting that the studio knows.', value, repeats: true });
    }
  }
  return shown.toSorted((a, b) => Number(b.rank === 'common') - Number(a.rank === 'common'));
}

function caveatOf(component: Component): string | undefined {
  if (component.origin === 'foreign')
    return `${component.typeName || 'This'} is from another library: kept, not simulated.`;
  if (component.type?.role === 'securityContext') return 'Kept, not simulated: the studio has no accounts or rights.';
  return undefined;
}

function summaryOf(component: Component, target: Target): Phrase {
  if (component.origin === 'built-in' && component.type?.role === 'filter') return filterSentence(component, target);
  const values = component.settings.flatMap(({ text }) => (text ? [' ', code(text)] : [])).slice(0, 4);
  const isForeign = (part: Component): boolean =>
    part.origin === 'foreign' || part.settings.some((setting) => setting.component && isForeign(setting.component));
  const namesForeignType = component.settings.some(
    ({ info, text }) => info?.value.kind === 'typeName' && !findType(text ?? ''),
  );
  return phrase`${labelOf(component)}${values}${isForeign(component) || namesForeignType ? ' · not simulated' : ''}`;
}

function previewOf({ run, event }: FormContext, layout: Component): string | undefined {
  const spec = event && specOf(run, event);
  if (layout.origin !== 'built-in' || layout.type?.role !== 'layout' || !spec) return undefined;
  return shorten(previewLayout(layout, spec, event.time, run.configuration, run.host));
}

/** The form for any object, from the catalog. */
export function objectForm(context: FormContext, component: Component, path: ObjectPath): ObjectForm {
  const { host } = context.run;
  const settings = settingsToShow(component, host);
  return {
    path,
    typeName: component.type?.name ?? component.typeName,
    label: labelOf(component),
    help: component.type?.help,
    range: component.element.range,
    isForeign: component.origin === 'foreign',
    caveat: caveatOf(component),
    decision: context.decisions.get(component),
    summary: summaryOf(component, host),
    preview: previewOf(context, component),
    fields: settings.filter(({ value }) => value.kind !== 'object').map((info) => fieldOf(context, component, info)),
    pairs: pairsOf(component, settings),
    groups: settings
      .filter(({ value }) => value.kind === 'object')
      .map((info) => groupOf(context, component, path, info)),
  };
}
