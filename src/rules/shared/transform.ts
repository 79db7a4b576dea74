import { descendants, type XmlAttribute } from '../../xml/tree';
import { oncePerCheck } from '../framework/context';

/** The first attribute that makes the file an XDT transform, if it is one. */
export const transformAttributeIn = oncePerCheck(({ configuration }): XmlAttribute | undefined => {
  const { root } = configuration.document;
  const namespace = root.attributes.find(({ value }) => value.endsWith('/XML-Document-Transform'));
  const prefix = namespace?.name.replace('xmlns:', '') ?? 'xdt';
  const used = descendants(root)
    .flatMap(({ attributes }) => attributes)
    .find(({ name }) => name === `${prefix}:Transform` || name === `${prefix}:Locator`);
  // A section without appenders under this namespace is a transform that lacks its attributes, and no config.
  const isFragment =
    !!configuration.section?.children.some(({ kind }) => kind === 'element') && configuration.appenders.length === 0;
  return used ?? (isFragment ? namespace : undefined);
});
