import { XDT_NAMESPACE } from '../../project/transforms/namespaces';
import { appenderXml, layoutXml, log4netXml, rootXml, xmlElement } from '../framework/example-configs';
import type { Examples } from '../framework/rule';

const fileAppender = (name: string): string =>
  appenderXml(name, 'FileAppender', `<file value="${name.toLowerCase()}.log" />`, layoutXml());

const BASE = log4netXml(fileAppender('Main'), fileAppender('Audit'), rootXml('Main', 'Audit'));

/** The examples of a rule about transforms: one sound config, with two contents of its log4net.Release.config. */
export function transformExamples(faulty: string, sound: string): Examples {
  const files = (content: string): Record<string, string> => ({
    'log4net.Release.config': xmlElement(`log4net xmlns:xdt="${XDT_NAMESPACE}"`, content),
  });
  return { faulty: BASE, sound: BASE, around: { faulty: files(faulty), sound: files(sound) } };
}

export const NEW_PATH_XML = '<file value="live.log" xdt:Transform="SetAttributes" />';
