import { encloses } from '../xml/range';
import { descendants, type XmlAttribute, type XmlDocument } from '../xml/tree';
import type { Code } from './codes';
import type { Finding } from './diagnostic';
import type { Scope } from './scope';

/** Faults of a value itself, which stay faults whatever the base file holds. */
const OWN_FAULTS: readonly Code[] = [
  'unknown-type',
  'invalid-value',
  'foreign-type',
  'misread-converter',
  'suspect-date-format',
  'unquoted-date-literal',
  'backslash-escape',
  'windows-style-variable',
  'wildcard-logger-name',
  'empty-level-range',
  'secret-in-config',
];

/** The first attribute that makes the file an XDT transform. */
export function transformMarkOf({ root }: XmlDocument): XmlAttribute | undefined {
  const prefix =
    root.attributes.find(({ value }) => value.endsWith('/XML-Document-Transform'))?.name.replace('xmlns:', '') ?? 'xdt';
  return descendants(root)
    .flatMap(({ attributes }) => attributes)
    .find(({ name }) => name === `${prefix}:Transform` || name === `${prefix}:Locator`);
}

export function asFragment({ configuration }: Scope, mark: XmlAttribute, findings: Finding[]): Finding[] {
  const values = descendants(configuration.document.root).flatMap(({ attributes }) =>
    attributes.map(({ valueRange }) => valueRange),
  );
  const message =
    'This is an XDT transform: a fragment that changes another config. Only its own values are checked; check the transformed file for the rest.';
  return [
    { code: 'transform-fragment', message, range: mark.nameRange },
    ...findings.filter(
      ({ code, range }) => OWN_FAULTS.includes(code) && values.some((value) => encloses(value, range)),
    ),
  ];
}
