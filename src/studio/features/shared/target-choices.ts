import { RELEASES, SYSTEMS, type Target } from '../../../catalog/target';

/** Each part of a target, with its label and those of its values. */
export const TARGET_CHOICES: [keyof Target, string, Record<string, string>][] = [
  ['log4net', 'log4net', RELEASES],
  ['runtime', 'Runtime', { net: '.NET', netfx: '.NET Framework' }],
  ['os', 'System', SYSTEMS],
];
