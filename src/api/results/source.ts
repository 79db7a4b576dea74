import { positionsIn, type LoadedConfig, type Origin, type Range, type XmlError } from '../..';
import { InputError } from '../input-error';

/** A loaded config, with what messages need to name its places. */
export interface NamedConfig extends LoadedConfig {
  name: string;
  /** Where a range of the text stands in the file or in a transform. */
  originOf: (range: Range) => Origin;
}

/** The file is not well-formed XML, or holds bytes that .NET would refuse. */
export class MalformedError extends InputError {}

export const placeText = ({ file, line, column }: Origin): string => `${file}:${line}:${column}`;

export function originsIn(file: string, text: string): NamedConfig['originOf'] {
  const positionOf = positionsIn(text);
  return ({ start }) => ({ file, ...positionOf(start) });
}

export function unreadableXml(origin: Origin, { cause, message }: XmlError): InputError {
  return cause === 'limit'
    ? new InputError(`${placeText(origin)}: ${message}`)
    : new MalformedError(`${placeText(origin)}: The XML is not well formed. ${message}`);
}

export function unknownLevel({ name }: NamedConfig, level: string): InputError {
  return new InputError(`${name} has no level ${level}. Use DEBUG, INFO, WARN, ERROR, FATAL, or one that it declares.`);
}
