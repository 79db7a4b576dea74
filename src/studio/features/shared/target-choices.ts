import { MAJOR_VERSIONS } from '../../../catalog/releases';
import { SYSTEMS, type Target } from '../../../catalog/target';

/** Each row holds a part of Runs as, its label, and the labels of its values. */
export const TARGET_CHOICES: [keyof Target, string, Record<string, string>][] = [
  ['log4net', 'log4net', MAJOR_VERSIONS],
  ['runtime', 'Runtime', { net: '.NET', netfx: '.NET Framework' }],
  ['os', 'System', SYSTEMS],
];
