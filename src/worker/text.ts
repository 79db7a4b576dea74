// The page applies the worker's edits itself, since it alone holds the text.
export { applyEdits, positionsIn } from '../xml/range';
