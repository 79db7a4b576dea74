import { attributeText } from '../../config/elements';
import { appSetting } from '../../config/host';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { shortNameOf, textOf } from '../../config/values';
import { descendants, type XmlElement } from '../../xml/tree';
import { plainAspect, type Aspect } from './aspect';

const keyOf = (elements: readonly XmlElement[]): string =>
  JSON.stringify(
    elements.map(({ name, attributes }) => [name, attributes.map((one) => `${one.name}=${one.value}`).sort()]),
  );

/** What an appender takes from the rest of an App.config or a Web.config. It may be secret, so no sentence shows it. */
export function applicationAspects(
  { configuration, host }: LoadedConfig,
  appender: AppenderConfig,
): Map<string, Aspect> {
  const { root } = configuration.document;
  const aspects = new Map<string, Aspect>();
  if (root.localName !== 'configuration') return aspects;
  const within = (section: string): XmlElement[] =>
    descendants(root)
      .filter(({ localName }) => localName === section)
      .flatMap(descendants);
  const add = (section: string, key: string): void => {
    aspects.set(
      section,
      plainAspect('setting', '', (name) => `What ${name} takes from <${section}> changes.`, key),
    );
  };
  const connection = textOf(appender, 'connectionStringName', host)?.toLowerCase();
  if (connection) {
    const mayMatter = (element: XmlElement): boolean =>
      element.localName !== 'add' || attributeText(element, 'name').toLowerCase() === connection;
    add('connectionStrings', keyOf(within('connectionStrings').filter(mayMatter)));
  }
  const key = textOf(appender, 'appSettingsKey', host);
  if (key) add('appSettings', appSetting(host, key) ?? '');
  if (shortNameOf(appender) === 'SmtpAppender') add('mailSettings', keyOf(within('mailSettings')));
  return aspects;
}
