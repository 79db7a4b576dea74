import { matrixOf, type Matrix } from '../../analysis/matrix/matrix';
import { asCsv, asMarkdown } from '../../analysis/matrix/tables';
import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import { parseXml } from '../../xml/parse';

export interface MatrixTables {
  matrix: Matrix;
  markdown: string;
  csv: string;
}

/** Undefined while the XML is broken. */
export function tables(text: string, settings: HostSettings | undefined, added: string[]): MatrixTables | undefined {
  const parsed = parseXml(text);
  if (!parsed.ok) return undefined;
  const host = resolveHost(settings, parsed.document);
  const matrix = matrixOf(readConfiguration(parsed.document, host), host, added);
  return { matrix, markdown: asMarkdown(matrix), csv: asCsv(matrix) };
}
