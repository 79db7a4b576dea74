import type { XmlError } from '../xml/parse';
import { describeXmlError, malformedXml } from './by-code/malformed-xml';
import { toDiagnostic, type Diagnostic } from './diagnostic';

/** The one diagnostic of a text that the XML parser refuses. */
export function malformed(text: string, error: XmlError): Diagnostic {
  return toDiagnostic(malformedXml, describeXmlError(text, error));
}
