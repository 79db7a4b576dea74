import type { Lesson } from '../lesson';
import { filters, patterns, thresholds } from './appenders';
import { firstAppender, inheritance, levels } from './first-steps';
import { buffers, reloading, rolling } from './over-time';
import { additivity, rootLevel } from './routes';

export const LESSONS: readonly Lesson[] = [
  firstAppender,
  levels,
  inheritance,
  additivity,
  rootLevel,
  thresholds,
  filters,
  patterns,
  rolling,
  buffers,
  reloading,
];
