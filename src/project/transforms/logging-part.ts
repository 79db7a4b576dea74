import { rootOf } from '../../xml/parse';
import { attributeOf, descendants, type XmlElement } from '../../xml/tree';
import { applyTransform } from './apply';
import { isDeclaration, localNameOf } from './namespaces';

const isSection = ({ localName }: XmlElement): boolean => localName.toLowerCase() === 'log4net';

/** The attributes by which an element can point at log4net: a section's name, an appSetting's key, or a path. */
function namesLog4net(element: XmlElement): boolean {
  return element.attributes.some((attribute) => {
    if (isDeclaration(attribute)) return false;
    if (/^(locator|transform)$/i.test(localNameOf(attribute))) return /[/'"]log4net\b/i.test(attribute.value);
    if (element.localName === 'section') return attribute.name === 'name' && /^log4net$/i.test(attribute.value);
    return attribute.name === 'key' && /^log4net\./i.test(attribute.value);
  });
}

function isInLoggingPart(element: XmlElement | undefined): boolean {
  return !!element && (isSection(element) || namesLog4net(element) || isInLoggingPart(element.parent));
}

/** Gives a test for the elements of a base or a transform that concern log4net, with the entries that `base` looks up. */
export function loggingTest(base: XmlElement | undefined): (element: XmlElement) => boolean {
  const sections = base ? descendants(base).filter(isSection) : [];
  const attributes = sections
    .flatMap(descendants)
    .flatMap((element) => element.attributes.map(({ value }) => ({ element, value })));
  const lookedUp = new Set(
    attributes.flatMap(({ element, value }) => {
      const setting = attributeOf(element, 'name')?.value ?? element.localName;
      if (/^(connectionStringName|appSettingsKey)$/i.test(setting)) return [value.toLowerCase()];
      return [...value.matchAll(/%appSetting\{([^}]*)\}/gi)].map(([, key = '']) => key.toLowerCase());
    }),
  );
  return (element) => {
    const key = attributeOf(element, 'key') ?? attributeOf(element, 'name');
    const isEntry = /^(appSettings|connectionStrings)$/.test(element.parent?.localName ?? '');
    return isInLoggingPart(element) || (isEntry && !!key && lookedUp.has(key.value.toLowerCase()));
  };
}

/** Whether a transform changes anything that log4net reads, or is written as if it did. */
export function touchesLogging(base: string, transform: string): boolean {
  const root = rootOf(transform);
  if (!root) return /<log4net\b/i.test(transform);
  const baseRoot = rootOf(base);
  const concernsLogging = loggingTest(baseRoot);
  // A template's empty root says nothing. The root of a bare section is the wrong one if it has another name.
  const written = descendants(root).filter((one) => one !== root || one.attributes.some((it) => !isDeclaration(it)));
  if (written.some((element) => concernsLogging(element) || (!!baseRoot && isSection(baseRoot)))) return true;
  function loggingPart(text: string): string {
    const top = rootOf(text);
    const tags = (top ? descendants(top) : []).filter(concernsLogging).map(({ startTag }) => startTag);
    return tags.map(({ start, end }) => text.slice(start, end)).join('');
  }
  return loggingPart(base) !== loggingPart(applyTransform(base, transform).text);
}
