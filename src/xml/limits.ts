/** Bounds that keep a tree within a browser tab's memory. docs/limits.md lists them. */
export const XML_LIMITS = {
  characters: 10 * 2 ** 20,
  depth: 200,
  elements: 100_000,
  /** This counts the attributes of all elements together. */
  attributes: 300_000,
} as const;
