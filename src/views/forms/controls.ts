import type { Run } from '../../analysis/run/run';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import type { SettingInfo } from '../../catalog/schema';
import { USUAL_DATE_PATTERNS, USUAL_ENCODINGS } from '../../catalog/suggestions';
import type { Component, Configuration, Setting } from '../../config/model';
import { converterNames, tokenizePattern } from '../../config/pattern';
import { numberOf, objectsOf, settingOf, textOf } from '../../config/values';
import { levelsOf } from './choices';
import type { Control, PatternPiece } from './form-model';

export function levelNames(configuration: Configuration): string[] {
  const { common, other } = levelsOf(configuration);
  return [...common, ...other].map(({ name }) => name);
}

type PatternUse = Extract<Control, { kind: 'pattern' }>['use'];

function patternControl({ host }: Run, owner: Component, pattern: string, use: PatternUse): Control {
  const converters = use === 'layout' ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  const custom = objectsOf(owner, 'converter').flatMap((entry) => textOf(entry, 'name', host) ?? []);
  const pieces = tokenizePattern(pattern, [...converterNames(converters, host), ...custom]).map(
    (token): PatternPiece => {
      const text = pattern.slice(token.start, token.end);
      if (token.kind !== 'converter') return { text, isDropped: token.kind === 'dropped' };
      return { text, token: { ...token, isCustom: custom.includes(token.name) } };
    },
  );
  return { kind: 'pattern', use, pieces };
}

export function isPatternString(setting: Setting | undefined): boolean {
  return setting?.isPatternString === true || setting?.component?.type?.role === 'patternString';
}

/** A PatternString may hold its text in an element of its own. */
export function writtenText(setting: Setting | undefined): string | undefined {
  return setting?.text ?? (setting?.component && settingOf(setting.component, 'conversionPattern')?.text);
}

export function controlFor(run: Run, owner: Component, info: SettingInfo, setting: Setting | undefined): Control {
  const type = info.value;
  const text = writtenText(setting) ?? '';
  if (isPatternString(setting)) {
    const use = type.kind === 'text' && type.use === 'path' ? 'path' : 'string';
    return patternControl(run, setting?.component ?? owner, text, use);
  }
  switch (type.kind) {
    case 'boolean':
      return { kind: 'choice', options: ['true', 'false'] };
    case 'level':
      return { kind: 'choice', options: levelNames(run.configuration) };
    case 'enum':
      return type.flags
        ? { kind: 'flags', members: type.members, bits: numberOf(owner, info.name, run.host) }
        : { kind: 'choice', options: Object.keys(type.members) };
    case 'integer':
      return { kind: 'text', style: 'plain', suggestions: [], unit: type.unit };
    case 'encoding':
      return { kind: 'text', style: 'plain', suggestions: USUAL_ENCODINGS };
    case 'text': {
      const { use, choices = [] } = type;
      if (use === 'pattern') return patternControl(run, owner, text, 'layout');
      if (use === 'patternString') return patternControl(run, owner, text, 'string');
      if (use === 'size') return { kind: 'size' };
      if (use === 'datePattern') return { kind: 'text', style: 'code', suggestions: USUAL_DATE_PATTERNS };
      if (use === 'secret' || use === 'multiline') return { kind: 'text', style: use, suggestions: [] };
      return { kind: 'text', style: use ? 'code' : 'plain', suggestions: choices };
    }
    default:
      return { kind: 'text', style: 'code', suggestions: [] };
  }
}
