/** Tells whether keys and pasted text belong to this element. */
export function isTextField(target: EventTarget | null): boolean {
  const fields = 'textarea, input:not([type=checkbox], [type=radio], [type=file]), .monaco-editor';
  return target instanceof Element && target.closest(fields) !== null;
}

/** Makes a field that is being typed in hand over its text, which it does on losing the focus. */
export function commitField(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches('input, textarea') || field.closest('.monaco-editor')) return;
  field.blur();
  field.focus();
}
