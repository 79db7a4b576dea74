// The page's build puts this in place of the package is-unsafe, which is 6 kB of the first download. fast-xml-parser asks
// that package about the entities of a DOCTYPE alone, and src/xml/build-tree.ts never shows it a DOCTYPE.

export const HTML = [];
export const XML = [];

/** Refusing every entity is the safe answer, should one ever get here. */
export const isUnsafe = () => true;
