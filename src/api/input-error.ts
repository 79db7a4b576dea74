/** Something in the input that the user can mend. The message names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}
