import { descendants, type XmlAttribute } from '../../xml/tree';
import { oncePerCheck } from '../framework/context';

/** The first attribute that makes the file an XDT transform, if it is one. */
export const transformAttributeIn = oncePerCheck(({ configuration }): XmlAttribute | undefined => {
  const { root } = configuration.document;
  const namespace = root.attributes.find(({ value }) => value.endsWith('/XML-Document-Transform'));
  const prefix = namespace?.name.replace('xmlns:', '') ?? 'xdt';
  return descendants(root)
    .flatMap(({ attributes }) => attributes)
    .find(({ name }) => name === `${prefix}:Transform` || name === `${prefix}:Locator`);
});
