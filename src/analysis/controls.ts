import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import { COMMON_LEVELS } from '../catalog/levels';
import type { Level, ValueType } from '../catalog/schema';
import type { Component, Configuration } from '../config/model';
import { converterNames, tokenizePattern } from '../config/pattern';
import { objectsOf, textOf } from '../config/values';
import type { Control, PatternPiece } from './form-model';
import type { Run } from './run';
import type { View } from './view-model';

export function levelsOf({ levels }: Configuration): View['levels'] {
  const all = [...levels.values()].sort((a, b) => a.value - b.value);
  const isCommon = ({ name }: Level): boolean => COMMON_LEVELS.includes(name) || name === 'ALL' || name === 'OFF';
  return { common: all.filter(isCommon), other: all.filter((level) => !isCommon(level)) };
}

export function levelNames(configuration: Configuration): string[] {
  const { common, other } = levelsOf(configuration);
  return [...common, ...other].map(({ name }) => name);
}

function patternPieces({ host }: Run, owner: Component, pattern: string, isLayout: boolean): PatternPiece[] {
  const converters = isLayout ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  const custom = objectsOf(owner, 'converter').flatMap((entry) => textOf(entry, 'name', host) ?? []);
  return tokenizePattern(pattern, [...converterNames(converters, host), ...custom]).map((token) => {
    const text = pattern.slice(token.start, token.end);
    if (token.kind !== 'converter') return { text };
    const info = custom.includes(token.name) ? undefined : converters.find(({ names }) => names.includes(token.name));
    return { text, help: info?.help ?? 'A converter from another library: not simulated.' };
  });
}

/** The control that suits a setting. `text` is its value as written. */
export function controlFor(run: Run, owner: Component, type: ValueType, text: string): Control {
  switch (type.kind) {
    case 'boolean':
      return { kind: 'choice', options: ['true', 'false'] };
    case 'level':
      return { kind: 'choice', options: levelNames(run.configuration) };
    case 'enum': {
      const options = Object.keys(type.members);
      return type.flags ? { kind: 'text', style: 'plain', suggestions: options } : { kind: 'choice', options };
    }
    case 'integer':
      return { kind: 'text', style: 'plain', suggestions: [], unit: type.unit };
    case 'encoding':
      return { kind: 'text', style: 'plain', suggestions: ['utf-8', 'utf-16', 'us-ascii', 'iso-8859-1'] };
    case 'text': {
      const { use, choices = [] } = type;
      if (use === 'pattern' || use === 'patternString') {
        return { kind: 'pattern', pieces: patternPieces(run, owner, text, use === 'pattern') };
      }
      if (use === 'secret' || use === 'multiline') return { kind: 'text', style: use, suggestions: [] };
      return { kind: 'text', style: use && use !== 'size' ? 'code' : 'plain', suggestions: choices };
    }
    default:
      return { kind: 'text', style: 'code', suggestions: [] };
  }
}
