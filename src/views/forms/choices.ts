import { typesFor } from '../../catalog/catalog';
import { COMMON_LEVELS } from '../../catalog/levels';
import type { Level, Role } from '../../catalog/schema';
import type { Target } from '../../catalog/target';
import type { Configuration } from '../../config/model';
import type { View } from '../view-model';
import type { TypeChoice } from './form-model';

export function levelsOf({ levels }: Configuration): View['levels'] {
  const all = [...levels.values()].sort((a, b) => a.value - b.value);
  const isCommon = ({ name }: Level): boolean => COMMON_LEVELS.includes(name) || name === 'ALL' || name === 'OFF';
  return { common: all.filter(isCommon), other: all.filter((level) => !isCommon(level)) };
}

export function typeChoices(role: Role, target: Target): TypeChoice[] {
  return typesFor(role, target).map(({ name, label, help }) => ({ name, label, help }));
}
