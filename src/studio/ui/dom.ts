/** Whether keys and pasted text belong to this element. */
export function isTextField(target: EventTarget | null): boolean {
  const fields = 'textarea, input:not([type=checkbox], [type=radio], [type=file]), .monaco-editor';
  return target instanceof Element && target.closest(fields) !== null;
}
