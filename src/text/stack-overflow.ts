/** Firefox throws an InternalError when the stack is full, and the other hosts throw a RangeError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
