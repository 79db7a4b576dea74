// The type check holds these, since each wrong name must fail to compile. Nothing imports or runs this file.
import { queries } from './web-client';

export function wrongQueries(): void {
  // @ts-expect-error There is no such group.
  queries('wy');
  // @ts-expect-error This query belongs to another group.
  void queries('matrix').explainTrial;
  // @ts-expect-error The text is missing.
  void queries('schema').schemaFor();
}
