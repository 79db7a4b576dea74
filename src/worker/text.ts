// The page applies the worker's edits itself, since it alone holds the text.
export { applyEdits, positionsIn } from '../xml/range';
// A closing page has no time to ask the worker.
export { toBase64 } from '../dotnet/base64';

/** The answer to whatever needs a config while the text is broken. */
export const REPAIR_FIRST = 'Repair the XML first: it is not well formed.';
