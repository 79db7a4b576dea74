// The page applies the worker's edits itself, since it alone holds the text.
export { applyEdits, positionsIn } from '../xml/range';
// A closing page has no time to ask the worker.
export { toBase64 } from '../dotnet/base64';
// A dialog proposes a name before any edit is planned.
export { freeName } from '../text/free-name';

/** The answer to whatever needs a config while the text is broken. */
export const REPAIR_FIRST = 'Repair the XML first: it is not well formed.';
