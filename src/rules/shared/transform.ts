import type { XmlAttribute } from '../../xml/tree';
import { elementsIn, oncePerCheck } from '../framework/context';

/** The first attribute that makes the file an XDT transform, if it is one. */
export const transformAttributeIn = oncePerCheck((context): XmlAttribute | undefined => {
  const { configuration } = context;
  const { root } = configuration.document;
  const namespace = root.attributes.find(({ value }) => value.endsWith('/XML-Document-Transform'));
  const prefix = namespace?.name.replace('xmlns:', '') ?? 'xdt';
  const names = [`${prefix}:Transform`, `${prefix}:Locator`];
  const transforms = ({ name }: XmlAttribute): boolean => names.includes(name);
  const used = elementsIn(context)
    .find(({ attributes }) => attributes.some(transforms))
    ?.attributes.find(transforms);
  // A section without appenders under this namespace is a transform that lacks its attributes, and no config.
  const isFragment =
    !!configuration.section?.children.some(({ kind }) => kind === 'element') && configuration.appenders.length === 0;
  return used ?? (isFragment ? namespace : undefined);
});
