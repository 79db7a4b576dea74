import { MAJOR_VERSIONS, RUNTIME_NAMES } from '../../../catalog/releases';
import { SYSTEMS, type Target } from '../../../catalog/target';

type Choice = [part: keyof Target, label: string, values: Record<string, string>];

export const PLATFORM_CHOICES: Choice[] = [
  ['runtime', 'Runtime', RUNTIME_NAMES],
  ['os', 'System', SYSTEMS],
];

/** Each row holds a part of Runs as, its label, and the labels of its values. */
export const TARGET_CHOICES: Choice[] = [['log4net', 'log4net', MAJOR_VERSIONS], ...PLATFORM_CHOICES];
