import { defaultOf, findType, settingsOf, typesFor } from '../catalog/catalog';
import type { Role, SettingInfo, ValueType } from '../catalog/schema';
import type { Target } from '../catalog/target';
import type { Component, Notice, Setting } from '../config/model';
import { settingOf, settingsNamed } from '../config/values';
import type { ObjectPath } from '../editing/intent';
import { previewLayout } from '../engine/preview';
import type { EventTrace } from '../engine/trace';
import { labelOf } from './appender-cards';
import { controlFor } from './controls';
import { chainEnding, filterSentence } from './filter-sentences';
import type { Field, Group, ObjectForm, TypeChoice } from './form-model';
import { complaintIn } from './messages';
import { shorten } from './output-views';
import { code, phrase, type Phrase } from './phrase';
import type { Run } from './run';

export interface FormContext {
  run: Run;
  complaints: readonly Notice[];
  event: EventTrace | undefined;
}

export function typeChoices(role: Role, target: Target): TypeChoice[] {
  return typesFor(role, target).map(({ name, label, help }) => ({ name, label, help }));
}

function fieldOf({ run, complaints }: FormContext, owner: Component, info: SettingInfo): Field {
  const setting = settingOf(owner, info.name) ?? settingsNamed(owner, info.name).at(-1);
  const fallback = defaultOf(info, run.host);
  return {
    name: info.name,
    label: info.label,
    help: info.help,
    control: controlFor(run, owner, info.value, setting?.text ?? ''),
    value: setting?.text,
    default: fallback,
    resolved: setting?.resolved === setting?.text ? undefined : setting?.resolved,
    problem: setting && complaintIn(complaints, setting.element.range),
    prominent: info.rank === 'common' || setting !== undefined,
  };
}

function decisionOf({ event }: FormContext, { owner }: ObjectPath, index: number): ObjectForm['decision'] {
  const name = 'appender' in owner && !owner.nth ? owner.appender : undefined;
  const gates = event?.gates.filter((gate) => gate.kind === 'filter');
  return gates?.find((gate) => gate.appender === name && gate.index === index && gate.simulated)?.decision;
}

function groupOf(context: FormContext, owner: Component, path: ObjectPath, info: SettingInfo): Group {
  const { host } = context.run;
  const settings = settingsNamed(owner, info.name);
  const inForce = settings.flatMap(({ value }) => (value?.kind === 'object' ? [value.component] : []));
  const role = info.value.kind === 'object' && !info.value.type ? info.value.role : undefined;
  const items = settings.map((setting, index) => {
    const component = setting.component ?? placeholderFor(setting);
    const form = objectForm(context, component, { ...path, path: [...path.path, { setting: info.name, index }] });
    return role === 'filter' ? { ...form, decision: decisionOf(context, path, inForce.indexOf(component)) } : form;
  });
  const fallback = findType(defaultOf(info, host) ?? '');
  const whenEmpty = items.length > 0 ? undefined : fallback ? `${fallback.label} (default)` : 'None';
  return {
    name: info.name,
    label: role === 'filter' ? 'Filters, in order' : info.label,
    help: info.help,
    repeats: info.repeats ?? false,
    items,
    types: role ? typeChoices(role, host) : [],
    otherwise: role === 'filter' ? chainEnding(inForce, host) : whenEmpty,
    prominent: info.rank === 'common' || items.length > 0,
  };
}

/** Stands for an element that should describe an object and does not, so that it can still be removed. */
function placeholderFor({ element, text }: Setting): Component {
  return { element, typeName: text ?? '', origin: 'unknown', settings: [] };
}

/** The catalog's settings, then whatever else the element sets. */
function settingsToShow(component: Component, target: Target): SettingInfo[] {
  const known = component.type ? settingsOf(component.type, target) : [];
  const shown = known.filter(
    ({ name, rank, value }) =>
      (rank !== 'internal' && value.kind !== 'opaque') || settingsNamed(component, name).length > 0,
  );
  for (const { name, component: nested, info } of component.settings) {
    if (shown.some((other) => other.name.toLowerCase() === name.toLowerCase())) continue;
    const value: ValueType = nested
      ? { kind: 'object', role: 'entry', type: nested.typeName || name }
      : { kind: 'text' };
    const help = component.origin === 'foreign' ? 'A setting of a type from another library.' : 'Not a known setting.';
    shown.push(info ?? { name, label: name, help, value, repeats: nested !== undefined });
  }
  return shown.toSorted((a, b) => Number(b.rank === 'common') - Number(a.rank === 'common'));
}

function caveatOf({ run, complaints }: FormContext, component: Component): string | undefined {
  if (component.origin === 'foreign')
    return `${component.typeName || 'This'} is from another library: kept, not simulated.`;
  if (component.origin === 'unknown') {
    return complaintIn(complaints, component.element.range) ?? 'log4net cannot load this type.';
  }
  if (component.type?.role === 'securityContext') return 'Kept, not simulated: the studio has no accounts or rights.';
  const { start, end } = component.element.startTag;
  const note = complaints.find(({ range }) => range && range.start >= start && range.end <= end);
  const { needsOs } = component.type ?? {};
  return note?.message ?? (needsOs && needsOs !== run.host.os ? 'It does not work on this system.' : undefined);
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
  const step = event && run.scenario.steps[event.step];
  if (layout.origin !== 'built-in' || layout.type?.role !== 'layout' || !step || !('log' in step)) return undefined;
  const spec =
    step.repeat === undefined || step.log.object !== undefined ? step.log : { ...step.log, message: event.message };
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
    caveat: caveatOf(context, component),
    summary: summaryOf(component, host),
    preview: previewOf(context, component),
    fields: settings.filter(({ value }) => value.kind !== 'object').map((info) => fieldOf(context, component, info)),
    groups: settings
      .filter(({ value }) => value.kind === 'object')
      .map((info) => groupOf(context, component, path, info)),
  };
}
