import { positionsIn } from '../xml/range';

/** `file:line:column`, which editors and terminals turn into a link. */
export function placeIn(name: string, text: string, offset: number): string {
  const { line, column } = positionsIn(text)(offset);
  return `${name}:${line}:${column}`;
}
