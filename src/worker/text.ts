// The page applies the worker's edits itself, since it alone holds the text.
export { applyEdits, positionsIn } from '../xml/range';
// A closing page has no time to ask the worker.
export { toBase64 } from '../dotnet/base64';
