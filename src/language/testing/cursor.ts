import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import { readSource, type ScannedConfig } from '../language';

/** The arguments of a feature, from a text in which `|` marks the cursor. */
export function at(marked: string, host?: HostSettings): [ScannedConfig, number] {
  return [readSource(marked.replace('|', ''), resolveHost(host)), marked.indexOf('|')];
}

export const inAppender = (rest: string, type = 'RollingFile') =>
  `<log4net><appender name="A" type="log4net.Appender.${type}Appender">${rest}`;

export const inPattern = (rest: string) =>
  inAppender(`<layout type="log4net.Layout.PatternLayout"><conversionPattern value="${rest}`);

export const AUDIT = '<level><name value="AUDIT" /><value value="45000" /></level>';
