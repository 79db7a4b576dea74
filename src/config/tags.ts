// What log4net makes of a tag by its name and attributes alone. These functions need no parsed document, so they serve
// half-typed text too. Code outside this folder asks them, and compares no element names of its own.

import { descendants, type XmlElement } from '../xml/tree';

/** A start tag, from the parsed tree or from the editor's tolerant scan. */
export interface Tag {
  /** The name as it is written, with its namespace prefix. */
  name: string;
  localName: string;
  attributes: readonly { name: string; value: string }[];
}

export const SECTION_TAG = 'log4net';

/** The elements that declare a named logger. `category` is the old name. */
export const LOGGER_TAGS: readonly string[] = ['logger', 'category'];

/** Inside a logger, log4net reads these two by rules of their own, and not as settings. `priority` is the old name. */
export const LEVEL_TAGS: readonly string[] = ['level', 'priority'];

/** The names that mean something of their own somewhere in a section, so that no compact setting may have them. */
export const RESERVED_TAGS: readonly string[] = [
  SECTION_TAG,
  'param',
  'appender',
  'appender-ref',
  'root',
  ...LOGGER_TAGS,
  'renderer',
];

export function attributeValue({ attributes }: Tag, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

/** log4net finds its section by the full name, so an element with a prefix is not one. */
export const isSection = ({ name }: Tag): boolean => name === SECTION_TAG;

/** Every `<log4net>` at any depth. log4net reads a file only if there is exactly one. */
export const sectionsIn = (root: XmlElement): XmlElement[] => descendants(root).filter(isSection);

export const isAppenderTag = ({ localName }: Tag): boolean => localName === 'appender';
export const isReferenceTag = ({ localName }: Tag): boolean => localName === 'appender-ref';
export const isParamTag = ({ localName }: Tag): boolean => localName === 'param';
export const isLevelTag = ({ localName }: Tag): boolean => LEVEL_TAGS.includes(localName);

/** What a direct child of the section is. Whatever log4net does not know there is a setting of the repository. */
export function kindInSection({ localName }: Tag): 'root' | 'logger' | 'appender' | 'renderer' | 'setting' {
  if (localName === 'root' || localName === 'appender' || localName === 'renderer') return localName;
  return LOGGER_TAGS.includes(localName) ? 'logger' : 'setting';
}

/** The setting that an element gives: the `name` of a `<param>` that has one, and otherwise the element's own name. */
export function settingNameOf(tag: Tag): string {
  const paramName = isParamTag(tag) ? attributeValue(tag, 'name') : undefined;
  return paramName || tag.localName;
}
