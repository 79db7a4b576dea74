import { matrixOf, type Matrix } from '../../analysis/routing/matrix';
import { asCsv, asMarkdown } from '../../analysis/routing/matrix-tables';
import { tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';

export interface MatrixTables {
  matrix: Matrix;
  markdown: string;
  csv: string;
}

/** Undefined while the XML is broken. */
export function tables(text: string, settings: HostSettings | undefined, added: string[]): MatrixTables | undefined {
  const side = tryLoad(text, settings);
  if (!side) return undefined;
  const matrix = matrixOf(side.configuration, side.host, added);
  return { matrix, markdown: asMarkdown(matrix), csv: asCsv(matrix) };
}
