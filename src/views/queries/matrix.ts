import { matrixOf, type Matrix } from '../../analysis/routing/matrix';
import { asCsv, asMarkdown } from '../../analysis/routing/matrix-tables';
import type { HostSettings } from '../../engine/scenario';
import { loadInForce } from '../environments/in-force';

export interface MatrixTables {
  matrix: Matrix;
  markdown: string;
  csv: string;
}

/** The answer is undefined while the XML is not well formed. */
export function tables(text: string, settings: HostSettings | undefined, added: string[]): MatrixTables | undefined {
  const config = loadInForce(text, settings);
  if (!config) return undefined;
  const matrix = matrixOf(config.configuration, config.host, added);
  return { matrix, markdown: asMarkdown(matrix), csv: asCsv(matrix) };
}
